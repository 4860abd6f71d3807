package bitgrade.harness.support.classfile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Which classes extend and use which. No walk recurses, as the classes may form a cycle or a very long chain. */
public final class ClassGraph {
    private final Map<String, ClassInfo> classes = new TreeMap<>();
    private final Map<String, List<String>> subtypes = new HashMap<>();

    public ClassGraph(Collection<ClassInfo> all) {
        all.forEach(info -> classes.put(info.name(), info));
        for (ClassInfo info : classes.values()) {
            info.supertypes()
                    .forEach(parent -> subtypes.computeIfAbsent(parent, key -> new ArrayList<>())
                            .add(info.name()));
        }
    }

    /** The type, if it is known, and all that extend or implement it. */
    public List<ClassInfo> below(String name) {
        return known(reach(name, next -> subtypes.getOrDefault(next, List.of())));
    }

    /** The class and all its known supertypes. */
    public List<ClassInfo> above(String name) {
        return known(reach(name, next -> edges(next, ClassInfo::supertypes)));
    }

    /** The names of the class and of all that it uses, directly or not, known or not. */
    public Set<String> neededBy(String name) {
        return reach(name, next -> edges(next, ClassInfo::mentions));
    }

    /** The classes whose chain of supertypes never ends. */
    public List<ClassInfo> cyclic() {
        Map<String, Integer> waiting = new TreeMap<>();
        Deque<String> sound = new ArrayDeque<>();
        for (ClassInfo info : classes.values()) {
            int parents = known(info.supertypes()).size();
            if (parents == 0) {
                sound.add(info.name());
            } else {
                waiting.put(info.name(), parents);
            }
        }
        while (!sound.isEmpty()) {
            for (String child : subtypes.getOrDefault(sound.pop(), List.of())) {
                if (waiting.computeIfPresent(child, (name, left) -> left == 1 ? null : left - 1) == null) {
                    sound.add(child);
                }
            }
        }
        return known(waiting.keySet());
    }

    private Collection<String> edges(String name, Function<ClassInfo, Collection<String>> of) {
        ClassInfo info = classes.get(name);
        return info == null ? List.of() : of.apply(info);
    }

    private List<ClassInfo> known(Collection<String> names) {
        return names.stream().filter(classes::containsKey).map(classes::get).toList();
    }

    /** All that can be reached from a start, nearest first and the start included. */
    public static <T> Set<T> reach(T start, Function<T, Collection<T>> neighbours) {
        Set<T> seen = new LinkedHashSet<>(List.of(start));
        Deque<T> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            neighbours.apply(pending.pop()).stream().filter(seen::add).forEachOrdered(pending::add);
        }
        return seen;
    }
}
