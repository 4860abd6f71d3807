package bitgrade.harness.engine.suite.link;

import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.definition.TestLibrary;
import bitgrade.harness.sandbox.instrument.ClassRenamer;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.worker.runtime.Equality;
import bitgrade.worker.runtime.NotCompiled;
import bitgrade.worker.wire.Reply;
import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gives a solution's classes the names that the tests know, and takes from them each name that is not theirs. */
public final class Relocation {
    private static final String OWN = "_own";
    private static final String HIDDEN = "bitgrade.hidden.";

    private final Suite suite;
    private final Map<String, byte[]> original;
    private final Map<String, String> newTopLevels = new HashMap<>();
    private final SortedMap<String, byte[]> classes = new TreeMap<>();

    /** The map leads from each name that the tests know to the student's class for it. */
    public Relocation(Suite suite, Map<String, byte[]> solution, Map<String, String> found) {
        this.suite = suite;
        this.original = solution;
        Map<String, String> newPackages = new HashMap<>();
        new TreeMap<>(found).forEach((wanted, own) -> {
            newTopLevels.put(own, wanted);
            newPackages.putIfAbsent(BinaryNames.packageOf(own), BinaryNames.packageOf(wanted));
        });
        Set<String> taken = new HashSet<>(found.keySet());
        solution.keySet().stream()
                .map(BinaryNames::topLevel)
                .distinct()
                .sorted()
                .filter(name -> !newTopLevels.containsKey(name))
                .toList()
                .forEach(name -> newTopLevels.put(name, placeOf(name, newPackages, taken)));
        boolean splits = newTopLevels.entrySet().stream()
                .collect(Collectors.groupingBy(
                        move -> BinaryNames.packageOf(move.getKey()),
                        Collectors.mapping(move -> BinaryNames.packageOf(move.getValue()), Collectors.toSet())))
                .values()
                .stream()
                .anyMatch(packages -> packages.size() > 1);
        classes.putAll(ClassRenamer.rename(solution, this::newName, splits));
        classes.keySet().removeIf(this::isProvided);
        // Its methods could be reached through an interface, past the check on the places that they open.
        classes.values()
                .removeIf(file -> ClassInfo.read("", file)
                        .filter(info -> !info.supertypes().contains(File.class.getName()))
                        .isEmpty());
    }

    /** By their new names. */
    public SortedMap<String, byte[]> classes() {
        return classes;
    }

    /** The frame as it would be in the student's own code. */
    public Reply.Frame asWritten(Reply.Frame frame) {
        String type = BinaryNames.packageOf(frame.method());
        String written = original.keySet().stream()
                .filter(name -> newName(name).equals(type))
                .findFirst()
                .orElse(type);
        return new Reply.Frame(
                written + frame.method().substring(type.length()).replace(Equality.OWN, "equals"),
                frame.file(),
                frame.line());
    }

    /** A helper goes with its package. One that could pass for a class that the tests name gets another name. */
    private String placeOf(String name, Map<String, String> newPackages, Set<String> taken) {
        String from = BinaryNames.packageOf(name);
        String to = newPackages.getOrDefault(from, from);
        String simple = name.substring(name.lastIndexOf('.') + 1);
        String moved = to.isEmpty() ? simple : to + "." + simple;
        if (isProvided(moved)) {
            return moved;
        }
        boolean shadows = suite.tests().words().contains(simple)
                || suite.tests().types().contains(moved)
                || suite.course().testLibraries().containsKey(moved)
                || TestLibrary.holds(moved.replace('.', '/'));
        String free = shadows ? moved + OWN : moved;
        while (!taken.add(free)) {
            free += OWN;
        }
        return free;
    }

    private boolean isProvided(String name) {
        return suite.course().provided().containsKey(BinaryNames.topLevel(name));
    }

    private String newName(String name) {
        String top = BinaryNames.topLevel(name);
        String moved = newTopLevels.get(top);
        if (moved != null && (original.containsKey(name) || isProvided(moved))) {
            return moved + name.substring(top.length());
        }
        boolean visible = ClassFiles.inJdkPackage(name)
                || suite.course().provided().containsKey(name)
                || name.equals(NotCompiled.class.getName());
        return visible ? name : HIDDEN + name;
    }
}
