package bitgrade.exercises;

import bitgrade.api.FirstName;
import bitgrade.authoring.Slip;
import bitgrade.exercises.firstname.FirstNameSlips;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

class FirstNameTest extends ExerciseTest {
    FirstNameTest() {
        super("first-name");
    }

    @Right
    static class SplitsTwice implements FirstName {
        @Override
        public String capitalize(String name) {
            return each(name, " ", word -> each(word, "-", this::part));
        }

        String each(String text, String separator, UnaryOperator<String> change) {
            return Arrays.stream(text.split(separator, -1)).map(change).collect(Collectors.joining(separator));
        }

        String part(String part) {
            return part.isEmpty()
                    ? ""
                    : part.substring(0, 1).toUpperCase(Locale.ROOT)
                            + part.substring(1).toLowerCase(Locale.ROOT);
        }
    }

    @Faulty
    static class MissesZ extends FirstNameSlips.Typical {
        @Override
        protected char cased(char character, boolean startsPart) {
            return character == 'z' ? 'z' : super.cased(character, startsPart);
        }
    }

    @Faulty
    static class SubtractsThirtyTwo extends FirstNameSlips.Typical {
        @Override
        protected char cased(char character, boolean startsPart) {
            return startsPart && Character.isLowerCase(character)
                    ? (char) (character - 32)
                    : super.cased(character, startsPart);
        }
    }

    @Slip("hint.separators")
    static class SplitsOnce extends SplitsTwice {
        @Override
        public String capitalize(String name) {
            return each(name, " ", this::part);
        }
    }

    @Slip("hint.otherMarks")
    static class SplitsAfterNonLetters extends SplitsTwice {
        @Override
        public String capitalize(String name) {
            return Arrays.stream(name.split("(?<=[^\\p{L}\\p{M}])"))
                    .map(this::part)
                    .collect(Collectors.joining());
        }
    }

    @Slip("hint.rest")
    static class OnlyRaises extends SplitsTwice {
        @Override
        String part(String part) {
            return part.isEmpty() ? "" : Character.toUpperCase(part.charAt(0)) + part.substring(1);
        }
    }

    @Slip("hint.accents")
    static class ShiftsCodes extends SplitsTwice {
        @Override
        String part(String part) {
            char[] chars = part.toCharArray();
            for (int i = 0; i < chars.length; i++) {
                if (i == 0 ? chars[i] >= 'a' && chars[i] <= 'z' : chars[i] >= 'A' && chars[i] <= 'Z') {
                    chars[i] = (char) (chars[i] ^ 32);
                }
            }
            return new String(chars);
        }
    }

    @Slip("hint.emptyPart")
    static class AssumesALetter extends SplitsTwice {
        @Override
        String part(String part) {
            return Character.toUpperCase(part.charAt(0)) + part.substring(1).toLowerCase(Locale.ROOT);
        }
    }
}
