package bitgrade.api;

/** Puts the capitals of a first name in their places. */
public interface FirstName {
    /**
     * The name with the first letter of each part in upper case, and the rest in lower case. Spaces and hyphens
     * separate the parts, and all of them stay as they are. The name may be empty.
     */
    String capitalize(String name);
}
