package bitgrade.exercises.firstname;

import bitgrade.authoring.Slip;
import bitgrade.reference.FirstNameReference;
import java.util.regex.Pattern;

/** Known mistakes in capitalizing a name. */
public final class FirstNameSlips {
    private FirstNameSlips() {}

    /** A right solution, with a method for each place where students slip. */
    public static class Typical extends FirstNameReference {
        @Override
        public String capitalize(String name) {
            char[] letters = name.toCharArray();
            for (int i = 0; i < letters.length; i++) {
                letters[i] = cased(letters[i], i == 0 || separates(name.charAt(i - 1)));
            }
            return new String(letters);
        }

        protected char cased(char character, boolean startsPart) {
            return startsPart ? Character.toUpperCase(character) : Character.toLowerCase(character);
        }

        protected boolean separates(char character) {
            return " -".indexOf(character) >= 0;
        }
    }

    @Slip("hint.separators")
    public static class SplitsOnlyAtSpaces extends Typical {
        @Override
        protected boolean separates(char character) {
            return character == ' ';
        }
    }

    @Slip("hint.separators")
    public static class SplitsOnlyAtHyphens extends Typical {
        @Override
        protected boolean separates(char character) {
            return character == '-';
        }
    }

    @Slip("hint.otherMarks")
    public static class SplitsAtAnyNonLetter extends Typical {
        @Override
        protected boolean separates(char character) {
            return !Character.isLetter(character);
        }
    }

    @Slip("hint.rest")
    public static class LeavesTheRest extends Typical {
        @Override
        protected char cased(char character, boolean startsPart) {
            return startsPart ? Character.toUpperCase(character) : character;
        }
    }

    @Slip("hint.accents")
    public static class KnowsOnlyAToZ extends Typical {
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
