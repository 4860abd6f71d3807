package bitgrade.harness.engine.differential.oracle;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.recording.CaseScript;
import bitgrade.harness.engine.differential.recording.RecordingFormat;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.files.Digest;
import bitgrade.harness.support.files.UserCache;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The scripts of one built-in exercise, kept in the user's cache so that the next run need not rehearse its cases. No kit reads it. */
public final class StoredRehearsal {
    private final UserCache cache = UserCache.ofThisUser();
    private final String key;
    private Map<String, List<CaseScript>> scripts;

    private StoredRehearsal(String key) {
        this.key = key;
        this.scripts = cache.read(key).map(RecordingFormat::readScripts).orElse(Map.of());
    }

    /** Empty for an exercise that does not lie in the harness's own jar, whose size and date stand for its code. */
    public static Optional<StoredRehearsal> of(Exercise exercise, Assignment.Task task, long seed) {
        File jar = ClassFiles.locationOf(StoredRehearsal.class).toFile();
        boolean builtIn = jar.isFile()
                && Stream.of(exercise.checks(), exercise.reference())
                        .allMatch(type -> StoredRehearsal.class.getClassLoader().equals(type.getClassLoader())
                                && ClassFiles.locationOf(type).toFile().equals(jar));
        return builtIn
                ? Optional.of(new StoredRehearsal("scripts-"
                        + new Digest()
                                .add(
                                        jar,
                                        jar.length(),
                                        jar.lastModified(),
                                        System.getProperty("java.vendor"),
                                        Runtime.version(),
                                        exercise.id(),
                                        seed)
                                .add(task.checks().stream()
                                        .map(CheckDescriptor::id)
                                        .toList())
                                .hex()))
                : Optional.empty();
    }

    synchronized boolean isEmpty() {
        return scripts.isEmpty();
    }

    synchronized Optional<List<CaseScript>> scriptsOf(String claim) {
        return Optional.ofNullable(scripts.get(claim));
    }

    /** A solution that fails early leaves some claims unrehearsed, so a later one may add to them. */
    public synchronized void keep(Supplier<Map<String, List<CaseScript>>> rehearsed, Set<String> claims) {
        if (!scripts.keySet().containsAll(claims)) {
            scripts = new HashMap<>(scripts);
            scripts.putAll(rehearsed.get());
            cache.write(key, RecordingFormat.writeWholeScripts(scripts));
        }
    }
}
