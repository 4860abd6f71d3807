package bitgrade.authoring;

import bitgrade.authoring.content.AutomaticTrial;

/** The checks of an exercise that has none of its own: inputs come from a search, and answers from the reference. */
public final class Automatic {
    private Automatic() {}

    /** Claims that each method of this name answers as the reference does. */
    public static <S> void method(Trial<S> trial, Class<S> api, String name) {
        ((AutomaticTrial) trial).agreesOn(name);
    }

    /** Claims that sequences of calls go as they do with the reference. For a solution or objects that keep state. */
    public static <S> void sequences(Trial<S> trial, Class<S> api) {
        ((AutomaticTrial) trial).agreesOn(AutomaticTrial.ALL_MEMBERS);
    }
}
