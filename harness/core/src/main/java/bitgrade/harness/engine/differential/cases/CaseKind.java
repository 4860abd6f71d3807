package bitgrade.harness.engine.differential.cases;

/** What a case stands for. Only the fresh ones depend on the seed, so that a score hardly does. */
public enum CaseKind {
    TYPICAL(Part.TYPICAL),
    /** Typical, and unknown to a kit. To fail most shows answers learnt by heart, and to fail a few shows a rare fault. */
    FRESH(Part.EDGES),
    EDGE(Part.EDGES),
    LARGE(Part.LARGE);

    private final Part part;

    CaseKind(Part part) {
        this.part = part;
    }

    public Part part() {
        return part;
    }
}
