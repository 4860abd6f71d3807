package bitgrade.harness.sandbox.instrument.jdk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Finds where a member is declared, since a call may name a class of the student's and reach a method of the JDK's. */
public final class MemberResolver {
    private static final String OBJECT = "java/lang/Object";

    private record Declared(List<String> superclass, List<String> interfaces, Set<String> members) {}

    private final Map<String, Declared> own = new HashMap<>();

    /** Adds a class of the submission or of the api. */
    public void add(ClassNode node) {
        Set<String> members = Stream.concat(
                        node.methods.stream().map(method -> method.name + method.desc),
                        node.fields.stream().map(field -> field.name + field.desc))
                .collect(Collectors.toSet());
        own.put(
                node.name,
                new Declared(Stream.ofNullable(node.superName).toList(), List.copyOf(node.interfaces), members));
    }

    public void addAll(MemberResolver other) {
        own.putAll(other.own);
    }

    /** The JDK classes whose member a reference may reach: none if it stays in the submission or the api. */
    public List<Class<?>> jdkDeclarers(String owner, String name, String descriptor) {
        if (name.equals("<init>")) {
            return JdkClasses.named(owner).stream().toList();
        }
        String member = name + descriptor;
        List<String> superclasses = superclassesOf(owner.startsWith("[") ? OBJECT : owner);
        for (String type : superclasses) {
            if (declares(type, member)) {
                return JdkClasses.named(type).stream().toList();
            }
        }
        List<String> declarers = interfacesOf(superclasses).stream()
                .filter(type -> declares(type, member))
                .toList();
        // A member that is declared nowhere is missing from this JDK, or else takes any arguments, as invokeExact does.
        List<Class<?>> inJdk = inJdk(declarers.isEmpty() ? superclasses : declarers);
        return declarers.isEmpty() && !inJdk.isEmpty() ? inJdk.subList(0, 1) : inJdk;
    }

    /** The JDK types that a class is or extends. */
    public List<Class<?>> jdkTypesOf(String owner) {
        List<String> types = superclassesOf(owner.startsWith("[") ? OBJECT : owner);
        return inJdk(
                own.containsKey(owner)
                        ? Stream.concat(types.stream(), interfacesOf(types).stream())
                                .toList()
                        : types.subList(0, 1));
    }

    private static List<Class<?>> inJdk(List<String> types) {
        return types.stream()
                .<Class<?>>flatMap(type -> JdkClasses.named(type).stream())
                .toList();
    }

    private boolean declares(String type, String member) {
        Declared declared = own.get(type);
        return declared != null
                ? declared.members.contains(member)
                : JdkClasses.named(type)
                        .filter(jdk -> JdkClasses.declares(jdk, member))
                        .isPresent();
    }

    /** The type and all above it. A set, as hand-made classes may extend each other. */
    private List<String> superclassesOf(String type) {
        Set<String> chain = new LinkedHashSet<>();
        List<String> next = List.of(type);
        while (!next.isEmpty() && chain.add(next.get(0))) {
            Declared declared = own.get(next.get(0));
            next = declared != null
                    ? declared.superclass
                    : JdkClasses.named(next.get(0))
                            .map(jdk -> jdk.isInterface() ? Object.class : jdk.getSuperclass())
                            .map(Type::getInternalName)
                            .stream()
                            .toList();
        }
        return List.copyOf(chain);
    }

    private List<String> interfacesOf(List<String> types) {
        List<String> found = new ArrayList<>();
        Set<String> seen = new HashSet<>(types);
        Deque<String> pending = new ArrayDeque<>(types);
        while (!pending.isEmpty()) {
            String type = pending.remove();
            Declared declared = own.get(type);
            List<String> direct = declared != null
                    ? declared.interfaces
                    : JdkClasses.named(type).stream()
                            .flatMap(jdk -> Stream.of(jdk.getInterfaces()))
                            .map(Type::getInternalName)
                            .toList();
            for (String next : direct) {
                if (seen.add(next)) {
                    found.add(next);
                    pending.add(next);
                }
            }
        }
        return found;
    }
}
