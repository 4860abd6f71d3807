package bitgrade.app.walls;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.grading.Grader;
import bitgrade.harness.sandbox.walls.SandboxMode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

/** The walls must not cost a right solution anything. */
class OrdinaryJavaTest {
    private static final Grader GRADER = Samples.grader(SandboxMode.AUTO, true, 1, "mtf");

    @AfterAll
    static void close() {
        GRADER.close();
    }

    @Test
    void theLanguageJustWorks() {
        assertFullMarks("""
                record Point(int x, List<String> names) { } enum Way { UP { int sign() { return 1; } }, DOWN; int sign() { return -1; } }
                Point point = new Point(1, List.of("a")); check(point.equals(new Point(1, List.of("a"))) && point.toString().contains("x=1"));
                check(switch (Way.valueOf("UP")) { case UP -> true; case DOWN -> false; }); check(EnumSet.allOf(Way.class).size() == 2);
                switch ("b") { case "a": check(false); default: }
                Object any = point; check(any instanceof Point p && p.hashCode() == point.hashCode());
                check(new StringBuilder(values.length > 1 ? "long" : "short").length() > 3);
                try (Reader in = new StringReader("x")) { check(in.read() == 'x'); } finally { check(true); }
                synchronized (this) { assert values != null; }
                LinkedHashSet<Integer> set = new LinkedHashSet<>(); Stream.of(1, 2).forEach(set::add); check(set.size() == 2);
                Supplier<List<int[]>> lists = ArrayList::new; IntFunction<int[][]> grids = int[][]::new; lists.get().add(grids.apply(1)[0]);
                Comparator<String> order = (Comparator<String> & Serializable) String::compareTo; check(order.compare("a", "b") < 0);
                class Pile extends ArrayList<Integer> { public int size() { return super.size(); } } Pile pile = new Pile(); pile.add(0, 1);
                check(pile.contains(1) && pile.stream().count() == 1 && values.clone().length == values.length && new long[3][2].length == 3);
                for (int i = 0; i < 3; i++) { try { Integer.parseInt("x"); } catch (NumberFormatException e) { e.printStackTrace(); } }
                check(Lengths.of().applyAsInt("ab") == 2);
                """, "interface Lengths { static ToIntFunction<String> of() { return String::length; } }");
    }

    @Test
    void theLibraryJustWorks() {
        assertFullMarks("""
                check(String.format("%5.1f|%s", 1.25, null).equals("  1.3|null")); System.out.printf("%d%n", 1);
                check("a1b22".replaceAll("\\\\d+", "").equals("ab") && "a b".split(" ").length == 2 && "abc".chars().sum() == 294);
                check(java.text.Normalizer.normalize("é", java.text.Normalizer.Form.NFD).length() == 2);
                ByteArrayOutputStream bytes = new ByteArrayOutputStream(); new DataOutputStream(bytes).writeInt(7);
                check(ByteBuffer.wrap(bytes.toByteArray()).getInt() == 7 && "é".getBytes(java.nio.charset.StandardCharsets.UTF_8).length == 2);
                check(Stream.of("a", "bb").collect(Collectors.groupingBy(String::length, TreeMap::new, Collectors.counting())).size() == 2);
                check(IntStream.range(0, 100).parallel().map(i -> i).sum() == 4950 && List.of(1, 2).parallelStream().anyMatch(i -> i == 2));
                check(new BigDecimal("1.5").multiply(BigDecimal.TEN).toBigInteger().gcd(BigInteger.TEN).intValue() == 5);
                check(new Random().nextInt(5) < 5 && Math.random() < 1 && System.currentTimeMillis() >= 0); Thread.sleep(1);
                new java.util.concurrent.ConcurrentHashMap<String, java.util.concurrent.atomic.AtomicInteger>().computeIfAbsent("a", key -> new java.util.concurrent.atomic.AtomicInteger()).incrementAndGet();
                check(new java.awt.Point(1, 2).equals(new java.awt.Point(1, 2)) && new java.awt.Point(1, 2).y == 2);
                BitSet bits = new BitSet(); bits.set(70); check(bits.cardinality() == 1 && Objects.hash(1, "a") != 0 && getClass().getSimpleName().equals("Sample"));
                java.util.logging.Logger.getLogger("sample").fine("a log line left in"); try (PrintStream out = System.out) { out.println("closed"); }
                """, "static final Scanner UNUSED = new Scanner(System.in);");
    }

    @Test
    void aMethodNamedFinalizeAndACollectionThatCountsItselfWork() {
        assertFullMarks("""
                class Bits { int flushes; public void finalize() { flushes++; } }
                class MoreBits extends Bits { public void finalize() { super.finalize(); } }
                Bits bits = new MoreBits(); bits.finalize(); Runnable flush = bits::finalize; flush.run(); check(bits.flushes == 2);
                class Bag extends TreeMap<String, Integer> { public int size() { return getOrDefault("a", 0); } }
                Bag bag = new Bag(); bag.put("a", 2); check(bag.size() == 2);
                """, "");
    }

    @Test
    void anUnusedMainMayDoAnything() {
        assertFullMarks("", """
                public static void main(String[] args) throws Exception {
                    System.out.println(new BufferedReader(new FileReader(args.length > 0 ? args[0] : "in.txt")).readLine());
                    System.exit(0);
                }""");
    }

    @Test
    void exceptionsThatLeaveDeepCallsDoNotAddUpToADeepRecursion() {
        assertFullMarks(
                "if (values.length == 8) for (int i = 0; i < 300; i++) { try { dive(1000); } catch (IllegalStateException e) { } }",
                "void dive(int n) { if (n == 0) throw new IllegalStateException(); dive(n - 1); }");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void patternSwitchesJustWork() {
        assertFullMarks("""
                Object any = new Tree.Node(new Tree.Leaf(1), new Tree.Leaf(2));
                check(switch (any) { case Tree.Node(Tree.Leaf(int s), Tree right) when s == 1 -> true; default -> false; });
                Side side = Way.UP; check(switch (side) { case Way.UP -> true; case Way other -> false; });
                check(new ArrayList<>(List.of(1, 2)).reversed().getFirst() == 2);
                """, "sealed interface Side { } enum Way implements Side { UP, DOWN }");
    }

    private static void assertFullMarks(String statements, String members) {
        String check = "static void check(boolean holds) { if (!holds) throw new AssertionError(); }";
        assertThat(Samples.lost(GRADER.grade(Samples.starting("sample", statements, members + check))))
                .isEmpty();
    }
}
