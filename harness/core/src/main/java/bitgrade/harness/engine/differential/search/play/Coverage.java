package bitgrade.harness.engine.differential.search.play;

import bitgrade.worker.runtime.Probes;
import bitgrade.worker.wire.Reply;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Turns what the probes of one call tell into features: each is a line run so often, or a comparison that came so close. */
public final class Coverage implements Probes.Listener {
    public static final int BITS_PER_SITE = 16;
    private static final int COMPARISONS_KEPT = 32;
    private static final int MOST_DOUBLINGS = 7;
    private static final double[] DISTANCES = {1, 3, 15, 255};

    /** The two sides of a comparison. */
    public record Comparison(double left, double right) {}

    private final int[] hits;
    private final double[] sides = new double[2 * COMPARISONS_KEPT];
    private final Set<String> exceptions = new HashSet<>();
    private BitSet features = new BitSet();
    private boolean overflowed;

    public Coverage(int sites) {
        this.hits = new int[sites];
    }

    public void beginCall() {
        Arrays.fill(hits, 0);
        exceptions.clear();
        features = new BitSet();
        overflowed = false;
    }

    public BitSet features() {
        return features;
    }

    public boolean hasOverflowed() {
        return overflowed;
    }

    /** Whether the code itself made the exception that a reply tells of. */
    public boolean made(Reply reply) {
        return exceptions.contains(StringUtils.substringBefore(reply.detail(), ":"));
    }

    /** The last of several sites, since this was last asked. */
    public List<Comparison> takeComparisons() {
        List<Comparison> unequal = IntStream.range(0, COMPARISONS_KEPT)
                .mapToObj(i -> new Comparison(sides[2 * i], sides[2 * i + 1]))
                .filter(each -> each.left != each.right && Double.isFinite(each.left - each.right))
                .toList();
        Arrays.fill(sides, 0);
        return unequal;
    }

    @Override
    public void line(int site) {
        int count = ++hits[site];
        if (count == 3 || (Integer.bitCount(count) == 1 && count <= 1 << MOST_DOUBLINGS)) {
            features.set(
                    site * BITS_PER_SITE + (count == 3 ? MOST_DOUBLINGS + 1 : Integer.numberOfTrailingZeros(count)));
        }
    }

    @Override
    public void compared(int site, double left, double right) {
        int far = 0;
        while (far < DISTANCES.length && Math.abs(left - right) > DISTANCES[far]) {
            far++;
        }
        features.set(site * BITS_PER_SITE + (left == right ? 0 : 1 + 2 * far + (left < right ? 0 : 1)));
        sides[2 * (site % COMPARISONS_KEPT)] = left;
        sides[2 * (site % COMPARISONS_KEPT) + 1] = right;
    }

    @Override
    public void madeException(String className) {
        exceptions.add(className);
    }

    @Override
    public void overflowed() {
        overflowed = true;
    }
}
