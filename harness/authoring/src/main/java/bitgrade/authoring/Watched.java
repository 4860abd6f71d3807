package bitgrade.authoring;

/** An argument that records how a solution reads it. The recording is made in the worker, beside the solution. */
public interface Watched {
    /** How the last call that was given this argument read it. */
    Reads reads();

    /** For the judge, after each call. */
    void noteReads(Reads reads);
}
