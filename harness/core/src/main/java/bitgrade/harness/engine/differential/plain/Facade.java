package bitgrade.harness.engine.differential.plain;

import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.worker.codec.Codecs;
import bitgrade.worker.codec.DeclaredTypes;
import bitgrade.worker.wire.FacadeMember;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;

/**
 * The interfaces through which an ordinary class is called: one for the class, and one for each kind of object in its
 * signatures. Its nested enums and exceptions get copies without code, since each student has their own.
 */
final class Facade {
    /** One method of one of the interfaces. */
    record Signature(FacadeMember member, Type result, List<Type> parameters, List<Class<?>> thrown) {}

    private final Class<?> subject;
    private final Predicate<Class<?>> isShared;
    private final Map<Class<?>, List<Signature>> signatures = new LinkedHashMap<>();
    private final Set<Class<?>> copies = new LinkedHashSet<>();
    private final Set<Class<?>> shared = new LinkedHashSet<>();

    /** A class is shared if students can be given it. */
    Facade(Class<?> subject, Predicate<Class<?>> isShared, boolean hasScripts) {
        this.subject = subject;
        this.isShared = isShared;
        if (Modifier.isAbstract(subject.getModifiers()) && !subject.isEnum()) {
            throw PlainClasses.unfit(subject.getSimpleName() + " is abstract, so no object of it can be made.");
        }
        signatures.put(subject, new ArrayList<>());
        ClassUtils.getAllSuperclasses(subject).forEach(this::share);
        ClassUtils.getAllInterfaces(subject).forEach(this::share);
        Stream.of(subject.getDeclaredClasses())
                .filter(type -> Throwable.class.isAssignableFrom(type) && !Modifier.isPrivate(type.getModifiers()))
                .sorted(Comparator.comparing(Class::getName))
                .forEach(this::mention);
        List<Method> methods = methodsOf(subject);
        boolean hasMain = methods.removeIf(Facade::isMain);
        methods.forEach(method -> add(subject, method, true));
        if (methods.stream()
                .anyMatch(method -> !Modifier.isStatic(method.getModifiers())
                        || Stream.of(method.getGenericParameterTypes())
                                .anyMatch(type -> classesIn(type).anyMatch(subject::equals)))) {
            makersOf(subject).forEach(maker -> add(subject, maker, true));
        }
        // Without scripts, a main beside other members is taken for the author's own demonstration.
        if (hasMain && (hasScripts || methods.isEmpty())) {
            Objects.requireNonNull(signatures.get(subject))
                    .add(new Signature(
                            new FacadeMember(FacadeMember.Kind.MAIN, subject.getSimpleName(), "main"),
                            void.class,
                            List.of(String.class),
                            List.of(Exception.class)));
        }
    }

    Class<?> subject() {
        return subject;
    }

    /** By the class of the objects that they are called on. Those that need no object are the subject's. */
    Map<Class<?>, List<Signature>> signatures() {
        return signatures;
    }

    /** The enums and exceptions that are copied. */
    Set<Class<?>> copies() {
        return copies;
    }

    /** The classes of the signatures that students get. */
    Set<Class<?>> shared() {
        return shared;
    }

    String holder() {
        return subject.getName().replace('.', '/') + FacadeMember.HOLDER;
    }

    /** The class whose interface or copy stands for a class, if any does. */
    Optional<Class<?>> standIn(Class<?> type) {
        if (!DeclaredTypes.isOfJdk(type) && type.isAssignableFrom(subject)) {
            return Optional.of(subject);
        }
        return signatures.containsKey(type) || copies.contains(type) ? Optional.of(type) : Optional.empty();
    }

    /** The internal name that a class has in the interfaces. */
    String nameOf(Class<?> type) {
        return standIn(type)
                .map(own -> holder() + "$" + own.getSimpleName())
                .orElse(type.getName().replace('.', '/'));
    }

    private boolean isObject(Class<?> type) {
        if (DeclaredTypes.isOfJdk(type) || type.isArray()) {
            return false;
        }
        return type == subject
                || !(type.isEnum()
                        || ((type.isRecord() || (type.isSealed() && type.isInterface())) && isShared.test(type)));
    }

    /** A member that does not fit is refused if it is needed, and else left out. */
    private void add(Class<?> owner, Member member, boolean needed) {
        Signature signature = signatureOf(owner, member);
        List<Type> types = Stream.concat(Stream.of(signature.result), signature.parameters.stream())
                .filter(type -> type != void.class)
                .toList();
        try {
            types.forEach(type -> new Codecs().ofSignature(type, this::isObject));
        } catch (IllegalArgumentException unfit) {
            if (needed) {
                throw PlainClasses.unfit((signature.member.needsReceiver() ? owner.getSimpleName() + "." : "")
                        + signature.member.usage() + " does not fit. " + unfit.getMessage());
            }
            return;
        }
        Objects.requireNonNull(signatures.get(signature.member.needsReceiver() ? owner : subject))
                .add(signature);
        Stream.concat(types.stream().flatMap(Facade::classesIn), signature.thrown.stream())
                .forEach(this::mention);
    }

    private void mention(Class<?> type) {
        if (DeclaredTypes.isOfJdk(type) || standIn(type).isPresent()) {
            return;
        }
        share(type);
        if (Throwable.class.isAssignableFrom(type) || !isObject(type)) {
            if (!isShared.test(type)) {
                copies.add(type);
                mention(type.getSuperclass());
            }
            return;
        }
        signatures.put(type, new ArrayList<>());
        if (!Modifier.isPrivate(type.getModifiers())) {
            methodsOf(type).stream()
                    .filter(method -> !Modifier.isStatic(method.getModifiers()) || method.getReturnType() == type)
                    .forEach(method -> add(type, method, false));
            sorted(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers())
                            && (isShared.test(type) || Modifier.isPublic(field.getModifiers())))
                    .forEach(field -> add(type, field, false));
            if (isShared.test(type) || isTaken(type)) {
                makersOf(type).forEach(maker -> add(type, maker, false));
                Stream.of(type.getDeclaredClasses())
                        .filter(builder ->
                                methodsOf(builder).stream().anyMatch(method -> method.getReturnType() == type))
                        .sorted(Comparator.comparing(Class::getName))
                        .forEach(this::mention);
            }
        }
    }

    private boolean isTaken(Class<?> type) {
        return Stream.<Executable>concat(methodsOf(subject).stream(), sorted(subject.getDeclaredConstructors()))
                .flatMap(code -> Stream.of(code.getGenericParameterTypes()))
                .flatMap(Facade::classesIn)
                .anyMatch(type::equals);
    }

    private void share(Class<?> type) {
        if (!DeclaredTypes.isOfJdk(type) && isShared.test(type)) {
            shared.add(type);
        }
    }

    private static Signature signatureOf(Class<?> owner, Member member) {
        boolean isStatic = Modifier.isStatic(member.getModifiers());
        String type = isStatic || member instanceof Constructor ? owner.getSimpleName() : "";
        if (member instanceof Field field) {
            return new Signature(
                    new FacadeMember(
                            isStatic ? FacadeMember.Kind.CONSTANT : FacadeMember.Kind.FIELD, type, field.getName()),
                    field.getGenericType(),
                    List.of(),
                    List.of());
        }
        Executable code = (Executable) member;
        UnaryOperator<Type> resolved = declared -> Members.resolved(declared, owner, member.getDeclaringClass());
        List<Type> parameters =
                Stream.of(code.getGenericParameterTypes()).map(resolved).toList();
        List<Class<?>> thrown = List.of(code.getExceptionTypes());
        return code instanceof Method method
                ? new Signature(
                        new FacadeMember(
                                isStatic ? FacadeMember.Kind.STATIC : FacadeMember.Kind.METHOD, type, method.getName()),
                        resolved.apply(method.getGenericReturnType()),
                        parameters,
                        thrown)
                : new Signature(
                        new FacadeMember(FacadeMember.Kind.CONSTRUCTOR, type, "new"), owner, parameters, thrown);
    }

    private static Stream<? extends Member> makersOf(Class<?> type) {
        boolean needsOuter = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        if (type.isEnum()) {
            return sorted(type.getDeclaredFields()).filter(Field::isEnumConstant);
        }
        return needsOuter || Modifier.isAbstract(type.getModifiers())
                ? Stream.empty()
                : sorted(type.getDeclaredConstructors());
    }

    /** Its own and those that it inherits from the pack's classes, less what the compiler wrote. */
    private static List<Method> methodsOf(Class<?> type) {
        Map<String, Method> methods = new TreeMap<>();
        Stream<Class<?>> owners = Stream.concat(
                Stream.of(type),
                (type.isInterface() ? ClassUtils.getAllInterfaces(type) : ClassUtils.getAllSuperclasses(type))
                        .stream());
        owners.filter(owner -> !DeclaredTypes.isOfJdk(owner))
                .flatMap(owner -> sorted(owner.getDeclaredMethods()))
                .filter(method -> !(type.isEnum() && method.getName().matches("values|valueOf")))
                .filter(method -> !(type.isRecord()
                        && method.getName().equals("toString")
                        && Modifier.isFinal(method.getModifiers())))
                .forEach(method -> methods.putIfAbsent(
                        method.getName()
                                + signatureOf(type, method).parameters.stream()
                                        .map(DeclaredTypes::raw)
                                        .toList(),
                        method));
        if (!methods.containsKey("equals" + List.of(Object.class))) {
            methods.remove("hashCode[]");
        }
        return new ArrayList<>(methods.values());
    }

    private static boolean isMain(Method method) {
        return method.getName().equals("main")
                && Modifier.isStatic(method.getModifiers())
                && List.of(method.getParameterTypes()).equals(List.of(String[].class));
    }

    private static <M extends Member> Stream<M> sorted(M[] members) {
        return Stream.of(members)
                .filter(member -> !Modifier.isPrivate(member.getModifiers()) && !member.isSynthetic())
                .sorted(Comparator.comparing(Object::toString));
    }

    private static Stream<Class<?>> classesIn(Type type) {
        Class<?> raw = DeclaredTypes.raw(type);
        if (raw.isArray() || type instanceof ParameterizedType || type instanceof WildcardType) {
            Stream<Class<?>> parts = Stream.of(0, 1)
                    .map(index -> DeclaredTypes.argument(type, index))
                    .distinct()
                    .flatMap(Facade::classesIn);
            return raw.isArray() ? parts : Stream.concat(Stream.of(raw), parts);
        }
        return Stream.of(raw);
    }
}
