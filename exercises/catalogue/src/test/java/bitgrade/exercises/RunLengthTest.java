package bitgrade.exercises;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bitgrade.api.RunLength;
import bitgrade.authoring.Slip;
import bitgrade.exercises.runlength.RunLengthSlips;
import bitgrade.reference.RunLengthReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

class RunLengthTest extends ExerciseTest {
    RunLengthTest() {
        super("run-length");
    }

    @Right
    static class OnStrings implements RunLength {
        @Override
        public byte[] encode(byte[] data, byte marker) {
            String text = new String(data, ISO_8859_1);
            char mark = (char) (marker & 0xFF);
            if (text.indexOf(mark) >= 0) {
                throw new IllegalArgumentException();
            }
            return Pattern.compile("(?s)(.)\\1" + repeats())
                    .matcher(text)
                    .replaceAll(run -> Matcher.quoteReplacement(
                            triples(mark, run.group(1), run.group().length())))
                    .getBytes(ISO_8859_1);
        }

        String repeats() {
            return "{3,254}";
        }

        String triples(char mark, String value, int length) {
            return mark + value + (char) (length % 256);
        }

        @Override
        public byte[] decode(byte[] coded, byte marker) {
            String rest = new String(coded, ISO_8859_1);
            StringBuilder data = new StringBuilder();
            for (int at = rest.indexOf(marker & 0xFF); at >= 0; at = rest.indexOf(marker & 0xFF)) {
                if (rest.length() < at + 3) {
                    throw new IllegalArgumentException();
                }
                data.append(rest, 0, at).append(rest.substring(at + 1, at + 2).repeat(count(rest.charAt(at + 2))));
                rest = rest.substring(at + 3);
            }
            return data.append(rest).toString().getBytes(ISO_8859_1);
        }

        int count(char stored) {
            return stored;
        }
    }

    @Slip("hint.signed")
    static class RepeatsANegativeCount extends OnStrings {
        @Override
        int count(char stored) {
            return (byte) stored;
        }
    }

    @Slip("hint.uncut")
    static class MatchesWholeRuns extends OnStrings {
        @Override
        String repeats() {
            return "{3,}";
        }
    }

    @Slip("hint.threshold")
    static class MatchesFourRepeats extends OnStrings {
        @Override
        String repeats() {
            return "{4,254}";
        }
    }

    @Slip("hint.remainder")
    static class CutsAfterDeciding extends MatchesWholeRuns {
        @Override
        String triples(char mark, String value, int length) {
            return super.triples(mark, value, Math.min(length, 255))
                    + (length > 255 ? triples(mark, value, length - 255) : "");
        }
    }

    @Faulty
    static class RejectsAnyMarkerBeforeTheLastByte extends RunLengthReference {
        @Override
        public byte[] decode(byte[] coded, byte marker) {
            if (coded.length > 1 && coded[coded.length - 2] == marker) {
                throw new IllegalArgumentException();
            }
            return super.decode(coded, marker);
        }
    }

    @Faulty
    static class PiecesOf254 extends RunLengthSlips.Typical {
        @Override
        protected int pieceLength(byte[] data, int start) {
            return Math.min(254, super.pieceLength(data, start));
        }
    }

    @Faulty
    static class RejectsALengthThatEqualsTheMarker extends RunLengthReference {
        @Override
        public byte[] decode(byte[] coded, byte marker) {
            if (coded.length > 0 && coded[coded.length - 1] == marker) {
                throw new IllegalArgumentException();
            }
            return super.decode(coded, marker);
        }
    }

    @Faulty
    static class MissesAHighMarker extends RunLengthReference {
        @Override
        public byte[] decode(byte[] coded, byte marker) {
            return marker < 0 ? coded.clone() : super.decode(coded, marker);
        }
    }
}
