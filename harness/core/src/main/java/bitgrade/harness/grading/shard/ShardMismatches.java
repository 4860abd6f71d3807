package bitgrade.harness.grading.shard;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import bitgrade.harness.grading.folder.Shard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds all that keeps some shards from being one whole run. */
final class ShardMismatches {
    private ShardMismatches() {}

    /** A sentence for each fault. There is at least one part. */
    static List<String> among(List<StoredShard> parts) {
        // The odd one out is named, not those that agree.
        StoredShard model = Collections.max(
                        parts.stream()
                                .collect(groupingBy(part -> part.manifest().terms(), LinkedHashMap::new, toList()))
                                .values(),
                        Comparator.comparingInt(List::size))
                .get(0);
        List<String> faults = new ArrayList<>();
        parts.forEach(part -> faults.addAll(of(part, model)));
        Map<Shard, List<StoredShard>> copies =
                parts.stream().collect(groupingBy(part -> part.manifest().shard(), LinkedHashMap::new, toList()));
        copies.forEach((shard, same) -> {
            if (same.size() > 1) {
                String folders =
                        same.stream().map(part -> part.folder().toString()).collect(joining(" and "));
                faults.add("Shard " + shard + " is repeated, in " + folders + ". Give only one.");
            }
        });
        int count = model.manifest().shard().count();
        IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Shard(number, count))
                .filter(shard -> !copies.containsKey(shard))
                .forEach(shard -> faults.add(
                        "Shard " + shard + " is missing. Give its folder, or run grade with --shard " + shard + "."));
        return faults;
    }

    private static List<String> of(StoredShard part, StoredShard model) {
        List<String> faults = new ArrayList<>();
        Map<String, String> wanted = model.manifest().terms();
        part.manifest().terms().forEach((term, value) -> {
            if (!value.equals(wanted.get(term))) {
                faults.add("Shard " + part + " does not match in the " + term + ": it has " + value + ", and shard "
                        + model + " has " + wanted.get(term) + ". Run the one that is wrong again.");
            }
        });
        if (!part.manifest().finished()) {
            faults.add("Shard " + part + " is unfinished. Wait for it, or run it again; it goes on where it stopped.");
        }
        List<String> spoilt = part.spoilt();
        if (!spoilt.isEmpty()) {
            faults.add("Shard " + part + " has missing or changed files for " + String.join(", ", spoilt)
                    + ". Run it again.");
        }
        return faults;
    }
}
