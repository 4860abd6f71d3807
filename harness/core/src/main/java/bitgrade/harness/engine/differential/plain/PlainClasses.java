package bitgrade.harness.engine.differential.plain;

import bitgrade.authoring.Slip;
import bitgrade.harness.engine.differential.exercise.CheckMethod;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.exercise.InputScripts;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.text.UserError;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The ordinary classes of a pack that are exercises. All classes are known by their binary names, as the pack is loaded
 * again with the files that are made here.
 *
 * @param files the facades, the rewritten checks and the scripts, by their paths in a jar
 */
public record PlainClasses(List<PlainClass> all, Map<String, byte[]> files) {
    public static final PlainClasses NONE = new PlainClasses(List.of(), Map.of());

    /** One exercise, with the classes of its signatures that students get. */
    public record PlainClass(
            String name, String facade, List<String> checks, List<String> slips, List<String> shared) {}

    /** An error for what only a suite can grade. */
    public static UserError unfit(String why) {
        return new UserError(
                why + " Leave that out or make it private, or grade with JUnit tests of your own: see --suite.");
    }

    /** Those that have a statement in their name. */
    public static PlainClasses among(List<Class<?>> classes, Map<String, byte[]> packFiles) {
        List<Class<?>> subjects = classes.stream()
                .filter(type -> !type.isInterface()
                        && type.getEnclosingClass() == null
                        && ExerciseTexts.hasStatementNamedAfter(type))
                .filter(type -> !type.isAnnotationPresent(Slip.class)
                        && CheckMethod.testsIn(type).isEmpty()
                        && !isReferenceOfInterface(type))
                .toList();
        PlainClasses plain = new PlainClasses(new ArrayList<>(), new TreeMap<>());
        subjects.forEach(subject -> plain.add(subject, subjects, classes, packFiles));
        return plain;
    }

    private void add(Class<?> subject, List<Class<?>> subjects, List<Class<?>> classes, Map<String, byte[]> packFiles) {
        Map<String, byte[]> scripts = InputScripts.gather(subject, subjects, packFiles);
        Map<Class<?>, Boolean> shared = new HashMap<>();
        Facade facade = new Facade(
                subject,
                type -> shared.computeIfAbsent(
                        type, key -> usedBy(key, subjects).isEmpty()),
                !scripts.isEmpty());
        FacadeWriter writer = new FacadeWriter(facade);
        files.putAll(scripts);
        files.putAll(writer.files());
        List<Class<?>> checks = classes.stream()
                .filter(type -> !Modifier.isAbstract(type.getModifiers())
                        && !CheckMethod.testsIn(type).isEmpty()
                        && !usedBy(type, subjects).isEmpty())
                .filter(type -> CheckMethod.testsIn(type).stream()
                        .allMatch(test -> CheckMethod.subjectOf(test).isEmpty()))
                .filter(type -> subjectOf(type, usedBy(type, subjects)) == subject)
                .toList();
        Set<String> solution = ClassFiles.closure(subjects).keySet();
        CheckRewriter rewriter = new CheckRewriter(facade, writer);
        ClassFiles.closure(checks, name -> !solution.contains(name) && packFiles.containsKey(pathOf(name)))
                .forEach((name, file) -> files.put(pathOf(name), rewriter.rewrite(file)));
        List<Class<?>> slips = classes.stream()
                .filter(type -> type.isAnnotationPresent(Slip.class))
                .filter(type -> subject.isAssignableFrom(type)
                        || namedAfter(type, subjects).filter(subject::equals).isPresent())
                .toList();
        all.add(new PlainClass(
                subject.getName(),
                facade.nameOf(subject).replace('/', '.'),
                names(checks),
                names(slips),
                names(facade.shared())));
    }

    /** A note on the reference of an interface makes no exercise. */
    private static boolean isReferenceOfInterface(Class<?> type) {
        return Stream.of(type.getInterfaces())
                .anyMatch(api -> type.getSimpleName().equals(api.getSimpleName() + "Reference"));
    }

    private static Class<?> subjectOf(Class<?> checks, List<Class<?>> used) {
        return used.size() == 1
                ? used.get(0)
                : namedAfter(checks, used)
                        .orElseThrow(() -> new UserError(checks.getName() + " uses several exercises: "
                                + String.join(", ", names(used)) + ". Begin its name with the one that it checks."));
    }

    private static Optional<Class<?>> namedAfter(Class<?> type, List<Class<?>> subjects) {
        return subjects.stream()
                .filter(subject -> type.getSimpleName().startsWith(subject.getSimpleName()))
                .max(Comparator.comparingInt(subject -> subject.getSimpleName().length()));
    }

    private static List<Class<?>> usedBy(Class<?> type, List<Class<?>> subjects) {
        Set<String> used = subjects.isEmpty()
                ? Set.of()
                : ClassFiles.closure(
                                List.of(type),
                                name -> !name.matches("(bitgrade\\.(authoring|harness|worker)|org\\.junit)\\..*"))
                        .keySet();
        return subjects.stream()
                .filter(subject -> used.contains(subject.getName()))
                .toList();
    }

    private static List<String> names(Collection<Class<?>> classes) {
        return classes.stream().map(Class::getName).toList();
    }

    private static String pathOf(String name) {
        return name.replace('.', '/') + ".class";
    }
}
