package bitgrade.harness.engine.differential.pack;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.execution.ExceptionTypes;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.exercise.ReferenceCode;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.engine.differential.plain.PlainClasses;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.wire.CallRules;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the {@link Traits} of a pack's exercises off their code and their statements.
 *
 * @param secret the binary names of the classes that no student may get
 */
record TraitsFinder(PackClassLoader loader, List<Class<?>> classes, PlainClasses plain, Set<String> secret) {
    private static final Pattern EXCEPTION_NAME = Pattern.compile("\\b\\p{Lu}\\w*Exception\\b");
    private static final List<String> JDK_PACKAGES = List.of("java.lang.", "java.util.", "java.io.", "java.text.");

    Traits of(Exercise exercise) {
        Optional<PlainClasses.PlainClass> subject = plain.all().stream()
                .filter(each -> each.facade().equals(exercise.api().getName()))
                .findFirst();
        String statement = ExerciseTexts.statement(exercise, Locale.ROOT).markdown();
        ReferenceCode reference = ReferenceCode.of(exercise.reference());
        Map<String, byte[]> checks = ClassFiles.closure(List.of(exercise.checks()), this::isOfPack);
        List<Operation> operations = new Operations(exercise.api()).all();
        Set<String> exceptions = exceptions(exercise, statement, reference, checks);
        Stream<Class<?>> roots = Stream.of(
                        subject.map(PlainClasses.PlainClass::shared).orElse(List.of()).stream()
                                .<Class<?>>map(loader::load),
                        CourseFolders.listed(CourseFolders.GIVEN, loader.files()).stream()
                                .<Class<?>>map(loader::load),
                        exceptions.stream().filter(this::isOfPack).<Class<?>>map(loader::load),
                        classes.stream().filter(type -> isHelperIn(statement, type)))
                .flatMap(types -> types);
        Set<String> given = CourseFolders.listed(CourseFolders.LIBRARY, loader.files());
        roots.map(type -> ClassFiles.closure(List.of(type)).keySet())
                .filter(names -> Collections.disjoint(names, secret))
                .forEach(given::addAll);
        exceptions.removeIf(name -> isOfPack(name) && !given.contains(name));
        boolean hasMain = operations.stream().anyMatch(Members::isMain);
        CallRules rules = new CallRules(
                exercise.keepsState() && (hasMain || reference.changesStatics()),
                new ReferenceCode(checks).calls("getMessage", "getLocalizedMessage")
                        ? CallRules.Exceptions.WITH_MESSAGE
                        : CallRules.Exceptions.BY_CLASS,
                operations.stream()
                        .filter(Operation::isVoid)
                        .map(operation -> operation.member().name())
                        .distinct()
                        .filter(reference::prints)
                        .toList(),
                false,
                0);
        return new Traits(
                subject.map(PlainClasses.PlainClass::name).orElse(""),
                List.copyOf(given),
                List.copyOf(exceptions),
                rules);
    }

    /** Those that the reference makes, and those that the interface, the checks or the statement name. */
    private Set<String> exceptions(
            Exercise exercise, String statement, ReferenceCode reference, Map<String, byte[]> checks) {
        Stream<String> mentioned = Stream.concat(
                        checks.values().stream(), ClassFiles.closure(List.of(exercise.api())).values().stream())
                .flatMap(file -> ClassFiles.mentionedBy(file).stream());
        Stream<String> named = EXCEPTION_NAME
                .matcher(statement)
                .results()
                .flatMap(name -> Stream.concat(
                        JDK_PACKAGES.stream().map(home -> home + name.group()),
                        classes.stream()
                                .filter(type -> type.getSimpleName().equals(name.group()))
                                .map(Class::getName)));
        return Stream.of(reference.classesMade(), mentioned, named)
                .flatMap(names -> names)
                .distinct()
                .filter(name -> (name.startsWith("java.") || isOfPack(name))
                        && ExceptionTypes.named(name, loader).isPresent())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A bare name may be a class that students are to write, so the statement must name a static member too. */
    private static boolean isHelperIn(String statement, Class<?> type) {
        return type.getEnclosingClass() == null
                && statement.contains(type.getSimpleName() + ".")
                && Stream.<java.lang.reflect.Member>concat(
                                Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredFields()))
                        .filter(member -> Modifier.isStatic(member.getModifiers()))
                        .anyMatch(member -> Pattern.compile(
                                        "\\b" + Pattern.quote(type.getSimpleName() + "." + member.getName()) + "\\b")
                                .matcher(statement)
                                .find());
    }

    private boolean isOfPack(String name) {
        return loader.files().containsKey(name.replace('.', '/') + ".class");
    }
}
