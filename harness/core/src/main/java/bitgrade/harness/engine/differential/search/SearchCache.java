package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.exercise.InputScripts;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.files.Digest;
import bitgrade.harness.support.files.UserCache;
import bitgrade.worker.codec.WireException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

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
            return cache.read(key).map(SearchResult::read);
        } catch (WireException unusable) {
            return Optional.empty();
        }
    }

    void keep(SearchResult result) {
        cache.write(key, result.bytes());
    }
}
