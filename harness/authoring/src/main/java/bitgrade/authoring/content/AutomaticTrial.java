package bitgrade.authoring.content;

/** What the judge's trial can do by itself. */
public interface AutomaticTrial {
    String ALL_MEMBERS = "";

    /** Claims that the solution does as the reference does on the calls that were found for one member. */
    void agreesOn(String member);
}
