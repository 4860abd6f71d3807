package bitgrade.harness.compile.rounds;

import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.SkippedFile;
import bitgrade.harness.support.text.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Collects the remarks on one submission. Of the notes and the reasons for review, only the first are kept. */
public final class RemarkCollector {
    private static final int NOTES_AT_MOST = 20;
    private static final int LISTED_AT_MOST = 6;

    private final Messages messages;
    private final Set<String> notes = new LinkedHashSet<>();

    private final Set<Review> review = new LinkedHashSet<>();
    private final Map<String, SkippedFile> leftOut = new TreeMap<>();

    public RemarkCollector(Messages messages) {
        this.messages = messages;
    }

    /** The first few items, for use in a sentence. */
    public static String listed(Collection<String> items) {
        return items.stream().limit(LISTED_AT_MOST).collect(Collectors.joining(", "))
                + (items.size() > LISTED_AT_MOST ? ", …" : "");
    }

    public void add(String key, Object... arguments) {
        notes.add(messages.get(key, arguments));
    }

    /** A note that is also a reason for review. */
    public void flag(Review.Kind kind, String key, Object... arguments) {
        add(key, arguments);
        review.add(Review.of(kind, messages.get(key, arguments)));
    }

    public void leaveOut(String path, SkippedFile.Reason reason) {
        leftOut.putIfAbsent(path, new SkippedFile(path, reason));
    }

    public Remarks remarks() {
        return new Remarks(
                list(),
                List.copyOf(leftOut.values()),
                review.stream().limit(NOTES_AT_MOST).toList());
    }

    private List<String> list() {
        List<String> kept = new ArrayList<>(notes.stream().limit(NOTES_AT_MOST).toList());
        if (notes.size() > kept.size()) {
            kept.add(messages.get("note.more", notes.size() - kept.size()));
        }
        return List.copyOf(kept);
    }
}
