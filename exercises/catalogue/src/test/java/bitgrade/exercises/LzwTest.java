package bitgrade.exercises;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bitgrade.api.Lzw;
import bitgrade.authoring.Slip;
import bitgrade.reference.LzwReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class LzwTest extends ExerciseTest {
    LzwTest() {
        super("lzw");
    }

    @Right
    static class OnStrings implements Lzw {
        @Override
        public int[] compress(byte[] data, int codeBits) {
            Map<String, Integer> table = new HashMap<>();
            for (int value = 0; value < 256; value++) {
                table.put(Character.toString(value), value);
            }
            List<Integer> codes = new ArrayList<>();
            String phrase = "";
            for (byte value : data) {
                char next = (char) (value & 0xFF);
                if (!table.containsKey(phrase + next)) {
                    codes.add(table.get(phrase));
                    if (table.size() < capacity(codeBits)) {
                        table.put(phrase + next, table.size());
                    }
                    phrase = "";
                }
                phrase += next;
            }
            if (writesLast(phrase)) {
                codes.add(table.get(phrase));
            }
            return codes.stream().mapToInt(Integer::intValue).toArray();
        }

        @Override
        public byte[] decompress(int[] codes, int codeBits) {
            Map<Integer, String> table = new HashMap<>();
            StringBuilder data = new StringBuilder();
            String previous = "";
            for (int code : codes) {
                int free = 256 + table.size();
                boolean grows = !previous.isEmpty() && free < capacity(codeBits);
                String phrase = code >= 0 && code < 256 ? Character.toString(code) : table.get(code);
                if (phrase == null && !(grows && code == free)) {
                    throw new IllegalArgumentException();
                }
                phrase = phrase == null ? unfinished(previous) : phrase;
                if (grows) {
                    table.put(free, previous + phrase.charAt(0));
                }
                data.append(phrase);
                previous = phrase;
            }
            return data.toString().getBytes(ISO_8859_1);
        }

        @Override
        public String growingBits(int[] codes) {
            String bits = "";
            int limit = 256;
            for (int code : codes) {
                while (code >= limit) {
                    limit *= 2;
                }
                bits += Integer.toString(limit + code, 2).substring(1);
            }
            return bits;
        }

        int capacity(int codeBits) {
            return (int) Math.pow(2, codeBits);
        }

        boolean writesLast(String phrase) {
            return !phrase.isEmpty();
        }

        String unfinished(String previous) {
            return previous + previous.charAt(0);
        }
    }

    /** Each entry links to its first extension and to its next sibling. */
    @Right
    static class SiblingLists extends OnStrings {
        @Override
        public int[] compress(byte[] data, int codeBits) {
            int room = Math.min(1 << codeBits, 256 + data.length);
            int[] child = new int[room];
            int[] sibling = new int[room];
            byte[] last = new byte[room];
            int[] codes = new int[data.length];
            int count = 0;
            for (byte value : data) {
                int entry = count == 0 ? 0 : child[codes[count - 1]];
                while (entry != 0 && last[entry] != value) {
                    entry = sibling[entry];
                }
                if (entry != 0) {
                    codes[count - 1] = entry;
                    continue;
                }
                int free = 255 + count;
                if (count > 0 && free < room) {
                    last[free] = value;
                    sibling[free] = child[codes[count - 1]];
                    child[codes[count - 1]] = free;
                }
                codes[count++] = value & 0xFF;
            }
            return Arrays.copyOf(codes, count);
        }
    }

    @Slow
    static class SearchesTheTable extends OnStrings {
        @Override
        public int[] compress(byte[] data, int codeBits) {
            int[] keys = new int[data.length];
            int[] codes = new int[data.length];
            int count = 0;
            for (byte value : data) {
                int entries = Math.min(count - 1, (1 << codeBits) - 256);
                int key = count == 0 ? 0 : codes[count - 1] * 256 + (value & 0xFF);
                int at = 0;
                while (at < entries && keys[at] != key) {
                    at++;
                }
                if (at < entries) {
                    codes[count - 1] = 256 + at;
                } else {
                    keys[at] = key;
                    codes[count++] = value & 0xFF;
                }
            }
            return Arrays.copyOf(codes, count);
        }
    }

    @Slow
    static class SearchesEverySlotOfTheTable extends OnStrings {
        @Override
        public int[] compress(byte[] data, int codeBits) {
            int[] keys = new int[1 << codeBits];
            Arrays.fill(keys, -1);
            int[] codes = new int[data.length];
            int count = 0;
            for (byte value : data) {
                int key = count == 0 ? -2 : codes[count - 1] * 256 + (value & 0xFF);
                int at = 256;
                while (at < keys.length && keys[at] != key) {
                    at++;
                }
                if (at < keys.length) {
                    codes[count - 1] = at;
                } else {
                    if (count > 0 && 255 + count < keys.length) {
                        keys[255 + count] = key;
                    }
                    codes[count++] = value & 0xFF;
                }
            }
            return Arrays.copyOf(codes, count);
        }
    }

    @Slip("hint.notYetThere")
    static class RepeatsThePreviousPhrase extends OnStrings {
        @Override
        String unfinished(String previous) {
            return previous;
        }
    }

    @Slip("hint.lastCode")
    static class EndsWithTheLoop extends OnStrings {
        @Override
        boolean writesLast(String phrase) {
            return false;
        }
    }

    @Slip("hint.empty")
    static class LooksUpTheEmptyPhrase extends OnStrings {
        @Override
        boolean writesLast(String phrase) {
            return true;
        }
    }

    @Slip("hint.unbounded")
    static class IgnoresCodeBits extends OnStrings {
        @Override
        int capacity(int codeBits) {
            return Integer.MAX_VALUE;
        }
    }

    @Faulty
    static class OneEntryShort extends LzwReference {
        @Override
        public int[] compress(byte[] data, int codeBits) {
            Map<List<Integer>, Integer> table = new HashMap<>();
            List<Integer> codes = new ArrayList<>();
            for (byte next : data) {
                Integer longer = codes.isEmpty() ? null : table.get(List.of(codes.get(codes.size() - 1), next & 0xFF));
                if (longer != null) {
                    codes.set(codes.size() - 1, longer);
                    continue;
                }
                if (!codes.isEmpty() && 257 + table.size() < 1 << codeBits) {
                    table.put(List.of(codes.get(codes.size() - 1), next & 0xFF), 256 + table.size());
                }
                codes.add(next & 0xFF);
            }
            return codes.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    @Faulty
    static class WidthShrinksAgain extends LzwReference {
        @Override
        public String growingBits(int[] codes) {
            StringBuilder bits = new StringBuilder();
            for (int code : codes) {
                bits.append(super.growingBits(new int[] {code}));
            }
            return bits.toString();
        }
    }
}
