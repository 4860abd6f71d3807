package bitgrade.harness.intake;

import bitgrade.harness.result.Origin;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A student who has been found in a class, and has no id yet.
 *
 * @param files null if there is nothing to grade; the caveat then says why
 * @param caveat what the student and the instructor must be told about these files
 */
record Member(
        Ids.Name name,
        Gathering.@Nullable Origin files,
        @Nullable Origin origin,
        @Nullable String submitted,
        @Nullable Caveat caveat) {
    /** A key of the messages, and its argument in any language. */
    record Caveat(String key, Function<Locale, String> detail) {}

    /** An entry of a plain class folder. */
    static Member of(Item item) {
        return new Member(new Ids.Name(item.name(), item.isFolder()), item::addTo, null, null, null);
    }
}
