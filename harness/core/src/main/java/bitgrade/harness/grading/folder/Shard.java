package bitgrade.harness.grading.folder;

import bitgrade.harness.support.text.UserError;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several even parts of a class. Parts are stretches of the sorted ids, so a student who joins moves at most one
 * other out of each.
 *
 * @param number counted from 1
 */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new UserError("--shard must be K/N with K from 1 to N, such as 2/8, not \"" + text + "\".");
    }

    public <T> List<T> of(List<T> all) {
        return all.subList(start(all.size()), end(all.size()));
    }

    /** Where this part begins among so many things. */
    int start(int size) {
        return (int) ((number - 1L) * size / count);
    }

    int end(int size) {
        return (int) ((long) number * size / count);
    }

    public String fileName() {
        return number + "-of-" + count;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
