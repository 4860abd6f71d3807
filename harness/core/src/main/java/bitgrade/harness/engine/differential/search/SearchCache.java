package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.exercise.InputScripts;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.files.Digest;
import bitgrade.harness.support.files.UserCache;
import bitgrade.worker.codec.WireException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Keeps the result of a search in the user's cache, under all that it depends on. */
final class SearchCache {
    private final UserCache cache = UserCache.ofThisUser();
    private final String key;

    SearchCache(Exercise exercise) {
        Digest digest = new Digest()
                .add(
                        SearchCache.class.getPackage().getImplementationVersion(),
                        exercise.api().getName(),
                        exercise.reference().getName(),
                        exercise.keepsState(),
                        ExerciseTexts.statement(exercise, Locale.ROOT).markdown(),
                        InputScripts.of(exercise))
                .bytes(Traits.of(exercise).bytes());
        Stream.of(
                        ClassFiles.closure(List.of(exercise.reference(), exercise.api())),
                        ClassFiles.closure(
                                List.of(InputSearch.class),
                                name -> name.startsWith(InputSearch.class.getPackageName())))
                .flatMap(files -> files.values().stream())
                .forEach(digest::bytes);
        key = "inputs-" + digest.hex();
    }

    Optional<SearchResult> find() {
        try {
            Path file = cache.find(key).orElse(null);
            return file == null ? Optional.empty() : Optional.of(SearchResult.read(Files.readAllBytes(file)));
        } catch (IOException | WireException unusable) {
            return Optional.empty();
        }
    }

    void keep(SearchResult result) {
        cache.draftFolder().map(folder -> folder.resolve("inputs")).ifPresent(draft -> {
            try {
                Files.write(draft, result.bytes());
            } catch (IOException notKept) {
                FileUtils.deleteQuietly(draft.toFile());
            }
            cache.keep(key, draft);
        });
    }
}
