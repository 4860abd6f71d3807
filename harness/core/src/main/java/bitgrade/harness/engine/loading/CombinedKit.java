package bitgrade.harness.engine.loading;

import bitgrade.harness.engine.KitParts;
import bitgrade.harness.support.text.UserError;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The shares of several engines in one kit. */
record CombinedKit(List<KitParts> shares) implements KitParts {
    @Override
    public Map<String, byte[]> checkerFiles(Predicate<String> inChecker) {
        Map<String, byte[]> files = new TreeMap<>();
        shares.forEach(share -> files.putAll(share.checkerFiles(inChecker.or(files::containsKey))));
        return files;
    }

    @Override
    public Starter starter(Locale language) {
        Map<String, byte[]> files = new TreeMap<>();
        Map<String, Start> starts = new LinkedHashMap<>();
        Set<String> libraries = new LinkedHashSet<>();
        for (KitParts share : shares) {
            Starter one = share.starter(language);
            one.files().forEach((path, bytes) -> {
                if (!Arrays.equals(files.computeIfAbsent(path, first -> bytes), bytes)) {
                    throw new UserError("Two suites or packs have a file " + path
                            + ", and a kit can hold only one. Give each a package of its own.");
                }
            });
            starts.putAll(one.starts());
            libraries.addAll(one.testLibraries());
        }
        return new Starter(files, starts, List.copyOf(libraries));
    }
}
