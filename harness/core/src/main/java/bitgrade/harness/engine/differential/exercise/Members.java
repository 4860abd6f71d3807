package bitgrade.harness.engine.differential.exercise;

import bitgrade.authoring.content.Types;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;

/** The members of an exercise, as its automatic checks group and call them. */
public final class Members {
    private static final List<String> OF_OBJECT = List.of("equals", "hashCode", "toString");

    private Members() {}

    /** The operations that each check of one member is about, by the id of that check. */
    public static Map<String, List<Operation>> byName(Class<?> api, Operations operations) {
        Map<String, List<Operation>> members = new TreeMap<>();
        for (Operation operation : operations.all()) {
            FacadeMember member = operation.member();
            boolean own = operation.owner() == api
                    && isWritten(operation)
                    && (FacadeMember.isFacade(api)
                            ? (member.needsReceiver() || member.type().equals(api.getSimpleName())) && !member.isField()
                            : !OF_OBJECT.contains(member.name()));
            boolean constructor = member.kind() == FacadeMember.Kind.CONSTRUCTOR;
            if (own && (!constructor || operation.parameterTypes().length > 0)) {
                members.computeIfAbsent(constructor ? "constructor" : member.name(), name -> new ArrayList<>())
                        .add(operation);
            }
        }
        return members;
    }

    /** Those that automatic checks call. To change a part of a class from outside would test what no statement promises. */
    public static List<Operation> callable(Class<?> api, Operations operations) {
        return operations.all().stream()
                .filter(Members::isWritten)
                .filter(operation -> operation.owner() == api || !FacadeMember.isFacade(api) || !operation.isVoid())
                .toList();
    }

    /** Whether the answer to a call of an ordinary class may depend on more than its arguments. */
    public static boolean needSequences(Class<?> api, Class<?> reference) {
        return Types.hasState(reference)
                || ReferenceCode.of(reference).changesStatics()
                || new Operations(api)
                        .all().stream()
                                .anyMatch(operation -> operation.givesObjects()
                                        && (operation.member().kind() != FacadeMember.Kind.CONSTRUCTOR
                                                || operation.method().getReturnType() != api));
    }

    public static boolean isEquals(Operation operation) {
        return operation.member().name().equals("equals")
                && List.of(operation.parameterTypes()).equals(List.of(Object.class));
    }

    public static boolean isHashCode(Operation operation) {
        return operation.member().name().equals("hashCode") && operation.parameterTypes().length == 0;
    }

    public static boolean isMain(Operation operation) {
        return operation.member().kind() == FacadeMember.Kind.MAIN;
    }

    /** With the type variables that its owner binds filled in. */
    public static List<Type> parametersOf(Operation operation) {
        if (isEquals(operation)) {
            return List.of(operation.owner());
        }
        return Stream.of(operation.method().getGenericParameterTypes())
                .map(type ->
                        resolved(type, operation.owner(), operation.method().getDeclaringClass()))
                .toList();
    }

    /** A type in the signature of a member that one class inherits from another. */
    public static Type resolved(Type type, Class<?> heir, Class<?> declarer) {
        return heir == declarer
                ? type
                : Objects.requireNonNullElse(
                        TypeUtils.unrollVariables(TypeUtils.getTypeArguments(heir, declarer), type), type);
    }

    private static boolean isWritten(Operation operation) {
        return Modifier.isAbstract(operation.method().getModifiers());
    }
}
