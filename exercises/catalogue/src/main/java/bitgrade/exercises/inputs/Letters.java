package bitgrade.exercises.inputs;

/** The letters of the exercises on text: those whose case and accents nobody disputes. */
public final class Letters {
    public static final String PLAIN = "abcdefghijklmnopqrstuvwxyz";
    public static final String ACCENTED = "éèêëàáâãäçìíîïñòóôõöùúûüýÿ";

    private Letters() {}
}
