package bitgrade.harness.intake.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.files.CodePages;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decodes one student's sources. Those that need a code page get the same one, so that their names agree. */
final class SourceDecoder {
    private static final int BYTES_TO_DETECT = 256 << 10;

    private SourceDecoder() {}

    static List<Submission.Source> decode(Map<String, byte[]> files) {
        Set<String> legacy = new HashSet<>();
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        files.forEach((path, bytes) -> {
            if (CodePages.isNeededBy(bytes)) {
                legacy.add(path);
                sample.write(bytes, 0, Math.min(bytes.length, BYTES_TO_DETECT - sample.size()));
            }
        });
        Optional<Charset> detected = CodePages.detect(sample.toByteArray());
        List<Submission.Source> sources = new ArrayList<>();
        files.forEach((path, bytes) -> {
            if (legacy.contains(path)) {
                String text = detected.flatMap(codePage -> CodePages.read(bytes, codePage))
                        .map(SourceText::visible)
                        .orElseGet(() -> SourceText.of(bytes));
                sources.add(new Submission.Source(path, text, new String(bytes, ISO_8859_1)));
            } else {
                sources.add(new Submission.Source(path, SourceText.of(bytes)));
            }
        });
        return List.copyOf(sources);
    }
}
