package bitgrade.harness.compile;

import bitgrade.harness.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The notes on one submission, of which only the first are kept. */
final class Notes {
    private static final int NOTES_AT_MOST = 20;
    private static final int LISTED_AT_MOST = 6;

    private final Texts texts;
    private final Set<String> notes = new LinkedHashSet<>();

    Notes(Texts texts) {
        this.texts = texts;
    }

    /** The first few items, for use in a sentence. */
    static String listed(Collection<String> items) {
        return items.stream().limit(LISTED_AT_MOST).collect(Collectors.joining(", "))
                + (items.size() > LISTED_AT_MOST ? ", …" : "");
    }

    void add(String key, Object... arguments) {
        notes.add(texts.get(key, arguments));
    }

    List<String> list() {
        List<String> kept = new ArrayList<>(notes.stream().limit(NOTES_AT_MOST).toList());
        if (notes.size() > kept.size()) {
            kept.add(texts.get("note.more", notes.size() - kept.size()));
        }
        return List.copyOf(kept);
    }
}
