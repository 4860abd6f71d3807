package bitgrade.app;

/** Solutions with one natural mistake each, on the line that says so. */
final class FaultySamples {
    static final String ENDLESS_RECURSION = """
            public class Sample implements Cost {
                public long cq(Tree tree, int[] q) {
                    return below(tree, 0, q);
                }
                long below(Tree at, long depth, int[] q) {
                    if (!(at instanceof Tree.Node fork)) return depth * q[((Tree.Leaf) at).symbol()];
                    long left = below(fork.left(), depth + 1, q);
                    return left + below(fork, depth + 1, q); // fault
                }
            }
            """;
    static final String BASE_CASE = """
            public class Sample implements IntegersTree {
                public Tree integers(int k) { return groups(0, k); }
                Tree groups(int h, int k) {
                    int first = (1 << h) - 1;
                    if (h + 1 == k) // fault
                        return new Tree.Leaf(first);
                    return new Tree.Node(block(first, h), groups(h + 1, k));
                }
                Tree block(int first, int h) {
                    return h == 0 ? new Tree.Leaf(first) : new Tree.Node(block(first, h - 1), block(first + (1 << h - 1), h - 1));
                }
            }
            """;
    static final String REMOVE_BY_INDEX = encoder(
            "",
            "List<Integer> seen = new ArrayList<>();",
            "seen.get(at).equals(value)",
            "seen.remove(values[i]); // fault");
    static final String IDENTITY = encoder(
            "", "List<Integer> seen = new ArrayList<>();", "seen.get(at) == value // fault\n", "seen.remove(at);");
    static final String STALE_FIELD = encoder(
                    "List<Integer> seen = new ArrayList<>();", "", "seen.get(at).equals(value)", "seen.remove(at);")
            .replace("seen.add(seen.size());", "seen.add(seen.size()); // fault");
    static final String NEGATIVE_BYTE = counter("", "each");
    static final String TWO_FAULTS = counter("if (text.length == 0) return new int[0];", "each + 128");
    static final String DIGIT = """
            public class Sample implements AlphabeticTree {
                int at, next;
                public Tree fromShape(String bits) {
                    at = next = 0;
                    Tree tree = read(bits);
                    if (at < bits.length()) throw new IllegalArgumentException();
                    return tree;
                }
                Tree read(String bits) {
                    if (at == bits.length()) throw new IllegalArgumentException();
                    if (bits.charAt(at++) == 1) return new Tree.Leaf(next++); // fault
                    return new Tree.Node(read(bits), read(bits));
                }
                public String shape(Tree tree) { throw new UnsupportedOperationException(); }
                public Tree alphaOptimal(int[] q) { throw new UnsupportedOperationException(); }
            }
            """;
    static final String NOT_COMPARABLE = """
            public class Sample implements OptimalTree {
                record Item(long weight, Tree tree) {}
                public Tree optimal(List<Count> counts) {
                    if (counts.isEmpty()) throw new IllegalArgumentException();
                    Queue<Item> queue = new PriorityQueue<>();
                    for (Count each : counts) queue.add(new Item(each.count(), new Tree.Leaf(each.symbol()))); // fault
                    for (Item one = queue.poll(); ; one = queue.poll()) {
                        Item other = queue.poll();
                        if (other == null) return one.tree;
                        queue.add(new Item(one.weight + other.weight, new Tree.Node(one.tree, other.tree)));
                    }
                }
            }
            """;
    static final String FAULTY_HELPER = """
            public class Sample implements PrefixCode {
                public Optional<String> path(Tree tree, int symbol) {
                    if (!(tree instanceof Tree.Node fork)) return Optional.of("").filter(any -> tree.equals(new Tree.Leaf(symbol)));
                    Optional<String> left = path(fork.left(), symbol);
                    if (left.isPresent()) return Optional.of("0".concat(left.get()));
                    return path(fork.right(), symbol).map("0"::concat); // fault
                }
                public String encode(Tree tree, int[] word) {
                    StringBuilder bits = new StringBuilder();
                    for (int symbol : word) bits.append(path(tree, symbol).orElseThrow(IllegalArgumentException::new));
                    return bits.toString();
                }
                public int[] decode(Tree tree, String bits) { throw new UnsupportedOperationException(); }
                public boolean isPrefixFree(List<String> codes) { throw new UnsupportedOperationException(); }
            }
            """;

    private FaultySamples() {}

    static String cost(String ofALeaf) {
        return """
                public class Sample implements Cost {
                    public long cq(Tree tree, int[] q) { return below(tree, 0, q); }
                    long below(Tree at, int depth, int[] q) {
                        if (at instanceof Tree.Node fork) return below(fork.left(), depth + 1, q) + below(fork.right(), depth + 1, q);
                        int weight = q[((Tree.Leaf) at).symbol()];
                        return %s; // fault
                    }
                }
                """.formatted(ofALeaf);
    }

    private static String encoder(String field, String start, String found, String removal) {
        return """
                public class Sample implements MoveToFront {
                    %s
                    public int[] encode(int[] values) {
                        %s
                        int[] places = new int[values.length];
                        for (int i = 0; i < values.length; i++) {
                            Integer value = values[i];
                            while (seen.size() <= value) seen.add(seen.size());
                            int at = 0;
                            while (!(%s)) at++;
                            places[i] = at;
                            %s
                            seen.add(0, value);
                        }
                        return places;
                    }
                    public int[] decode(int[] places) { throw new UnsupportedOperationException(); }
                }
                """.formatted(field, start, found, removal);
    }

    private static String counter(String start, String index) {
        return """
                public class Sample implements Occurrences {
                    public int[] occurrences(byte[] text) {
                        %s
                        int[] counts = new int[256];
                        for (byte each : text)
                            counts[%s]++; // fault
                        return counts;
                    }
                    public List<Count> nonzero(int[] counts) { throw new UnsupportedOperationException(); }
                }
                """.formatted(start, index);
    }
}
