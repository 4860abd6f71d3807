package bitgrade.harness.engine.differential.search.values;

import bitgrade.authoring.Choices;
import bitgrade.harness.engine.differential.cases.ChoiceLog;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.apache.commons.codec.digest.MurmurHash3;
import org.jspecify.annotations.Nullable;

/** Seeded choices, built only on what the JDK specifies of {@link Random}, so that any Java makes the same ones. */
public final class Dice {
    private static final int PERCENT = 100;

    private final Random random;

    public Dice(long seed) {
        // Generators of close seeds start alike.
        this.random = new Random(MurmurHash3.hash128x64(Long.toString(seed).getBytes(StandardCharsets.UTF_8))[0]);
    }

    /** From 0 up to, but not including, the bound. */
    public int below(int bound) {
        return bound <= 1 ? 0 : random.nextInt(bound);
    }

    public int between(int least, int most) {
        return least + below(most - least + 1);
    }

    public boolean percent(int chance) {
        return below(PERCENT) < chance;
    }

    public <T extends @Nullable Object> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    public char pick(String alphabet) {
        char letter = alphabet.charAt(below(alphabet.length()));
        return Character.isSurrogate(letter) ? 'é' : letter;
    }

    public Choices choices() {
        return ChoiceLog.random(random.nextLong(), between(1, PERCENT) / (double) PERCENT);
    }
}
