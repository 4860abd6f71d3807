package bitgrade.exercises.firstname;

import bitgrade.authoring.Slip;
import bitgrade.reference.FirstNameReference;
import java.util.regex.Pattern;

/** Known mistakes in capitalizing a name. */
public final class FirstNameSlips {
    private FirstNameSlips() {}

    @Slip("hint.separators")
    public static class SplitsOnlyAtSpaces extends FirstNameReference {
        @Override
        protected boolean separates(char character) {
            return character == ' ';
        }
    }

    @Slip("hint.separators")
    public static class SplitsOnlyAtHyphens extends FirstNameReference {
        @Override
        protected boolean separates(char character) {
            return character == '-';
        }
    }

    @Slip("hint.otherMarks")
    public static class SplitsAtAnyNonLetter extends FirstNameReference {
        @Override
        protected boolean separates(char character) {
            return !Character.isLetter(character);
        }
    }

    @Slip("hint.rest")
    public static class LeavesTheRest extends FirstNameReference {
        @Override
        protected char cased(char character, boolean startsPart) {
            return startsPart ? Character.toUpperCase(character) : character;
        }
    }

    @Slip("hint.accents")
    public static class KnowsOnlyAToZ extends FirstNameReference {
        @Override
        protected char cased(char character, boolean startsPart) {
            return character < 128 ? super.cased(character, startsPart) : character;
        }
    }

    @Slip("hint.emptyPart")
    public static class ReadsTheStartOfEveryPart extends FirstNameReference {
        @Override
        public String capitalize(String name) {
            return Pattern.compile("(?<=^|[ -])[^ -]*")
                    .matcher(name)
                    .replaceAll(part -> super.capitalize(
                            part.group().charAt(0) + part.group().substring(1)));
        }
    }

    /** String.split leaves out the empty parts at the end. */
    @Slip("hint.emptyPart")
    public static class LosesTheLastSeparators extends FirstNameReference {
        @Override
        public String capitalize(String name) {
            return super.capitalize(name).replaceFirst("[ -]+$", "");
        }
    }

    @Slip("hint.emptyPart")
    public static class SplitsAndReadsEachStart extends ReadsTheStartOfEveryPart {
        @Override
        public String capitalize(String name) {
            String kept = name.replaceFirst("[ -]+$", "");
            return kept.isEmpty() && !name.isEmpty() ? "" : super.capitalize(kept);
        }
    }
}
