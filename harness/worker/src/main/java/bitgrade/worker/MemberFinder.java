package bitgrade.worker;

import bitgrade.worker.codec.DeclaredTypes;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the member of a solution that a call through a facade means, as a compiler would: by name and arguments. */
final class MemberFinder {
    private static final int SAME = 4;
    private static final int WIDER = 2;
    private static final int CONVERTIBLE = 1;
    private static final List<Class<?>> WIDENING = List.of(int.class, long.class, double.class);

    private static final ClassValue<Map<Method, Member>> FOUND = new ClassValue<>() {
        @Override
        protected Map<Method, Member> computeValue(Class<?> type) {
            return new HashMap<>();
        }
    };

    private MemberFinder() {}

    /** Throws {@link AbstractMethodError} if there is none. */
    static Member in(Class<?> type, Operation operation) {
        Member member = FOUND.get(type).get(operation.method());
        if (member == null) {
            member = best(type, operation);
            ((AccessibleObject) member).setAccessible(true);
            FOUND.get(type).put(operation.method(), member);
        }
        return member;
    }

    /** The class of this name among those that the solution's signatures lead to. */
    static Class<?> classNamed(String name, Class<?> solution) {
        List<Class<?>> seen = new ArrayList<>(List.of(solution));
        for (int i = 0; i < seen.size(); i++) {
            if (FacadeMember.simpleName(seen.get(i)).equals(name)) {
                return seen.get(i);
            }
            for (Class<?> nested : seen.get(i).getDeclaredClasses()) {
                addClasses(nested, seen);
            }
            for (Member member : membersOf(seen.get(i))) {
                if (member instanceof Executable code) {
                    for (Type parameter : code.getGenericParameterTypes()) {
                        addClasses(parameter, seen);
                    }
                }
                addClasses(member instanceof Method method ? method.getGenericReturnType() : void.class, seen);
            }
        }
        throw new AbstractMethodError();
    }

    private static void addClasses(Type type, List<Class<?>> seen) {
        Class<?> raw = DeclaredTypes.raw(type);
        if (ObjectHandle.mayLieIn(raw)) {
            addClasses(DeclaredTypes.argument(type, 0), seen);
        } else if (!DeclaredTypes.isOfJdk(raw) && !seen.contains(raw)) {
            seen.add(raw);
        }
    }

    private static Member best(Class<?> type, Operation operation) {
        Member best = null;
        int bestFit = 0;
        for (Member member : membersOf(type)) {
            int fit = isMeant(member, operation) ? fit(member, operation) : 0;
            if (fit > bestFit) {
                best = member;
                bestFit = fit;
            }
        }
        if (best == null) {
            throw new AbstractMethodError();
        }
        return best;
    }

    /** Nearest first. Of the JDK's, only what a collection or any object has, since no allow-list stands between. */
    private static List<Member> membersOf(Class<?> type) {
        List<Member> members = new ArrayList<>();
        for (Class<?> each = type; each != null && !DeclaredTypes.isOfJdk(each); each = each.getSuperclass()) {
            addSorted(each == type ? each.getDeclaredConstructors() : new Member[0], members);
            addSorted(each.getDeclaredMethods(), members);
            addSorted(each.getDeclaredFields(), members);
        }
        addSorted(type.getMethods(), members);
        members.removeIf(
                member -> Modifier.isPrivate(member.getModifiers()) || member.isSynthetic() || isOutOfBounds(member));
        return members;
    }

    private static boolean isOutOfBounds(Member member) {
        Class<?> owner = member.getDeclaringClass();
        if (owner == Object.class) {
            return !member.getName().equals("equals") && !member.getName().equals("hashCode");
        }
        return DeclaredTypes.isOfJdk(owner)
                && !(Modifier.isPublic(owner.getModifiers())
                        && (owner == Enum.class
                                || Iterable.class.isAssignableFrom(owner)
                                || Map.class.isAssignableFrom(owner))
                        && (owner == Enum.class || owner.getPackageName().equals("java.util")));
    }

    private static void addSorted(Member[] some, List<Member> members) {
        Arrays.sort(some, Comparator.comparing(Member::getName).thenComparing(Member::toString));
        members.addAll(Arrays.asList(some));
    }

    private static boolean isMeant(Member member, Operation operation) {
        FacadeMember wanted = operation.member();
        if (wanted.kind() == FacadeMember.Kind.CONSTRUCTOR) {
            return member instanceof Constructor;
        }
        boolean callable = wanted.needsReceiver()
                || wanted.kind() == FacadeMember.Kind.MAIN
                || Modifier.isStatic(member.getModifiers());
        return callable
                && member.getName().equals(wanted.name())
                && (wanted.isField()
                        ? member instanceof Field
                        : member instanceof Method method
                                && (operation.isVoid() || method.getReturnType() != void.class));
    }

    /** 0 if the member cannot take the arguments. */
    private static int fit(Member member, Operation operation) {
        Class<?>[] taken = member instanceof Executable code ? code.getParameterTypes() : new Class<?>[0];
        if (operation.member().kind() == FacadeMember.Kind.MAIN) {
            return taken.length == 0 ? CONVERTIBLE : taken.length == 1 && taken[0] == String[].class ? SAME : 0;
        }
        Class<?>[] given = operation.parameterTypes();
        int sum = taken.length == given.length ? 1 : 0;
        for (int i = 0; sum > 0 && i < given.length; i++) {
            int fit = fit(given[i], taken[i]);
            sum = fit == 0 ? 0 : sum + fit;
        }
        return sum;
    }

    private static int fit(Class<?> given, Class<?> taken) {
        if (given == taken) {
            return SAME;
        }
        if (given.isArray() && taken.isArray()) {
            return given.getComponentType().isPrimitive()
                            || taken.getComponentType().isPrimitive()
                    ? 0
                    : fit(given.getComponentType(), taken.getComponentType());
        }
        boolean bothOwn = !DeclaredTypes.isOfJdk(given) && !DeclaredTypes.isOfJdk(taken) && !taken.isArray();
        if (bothOwn && FacadeMember.simpleName(given).equals(FacadeMember.simpleName(taken))) {
            return SAME;
        }
        if (DeclaredTypes.boxed(taken).isAssignableFrom(DeclaredTypes.boxed(given))) {
            return WIDER;
        }
        boolean convertible = (bothOwn && ObjectHandle.standsFor(given) && !taken.isEnum())
                || (given == Object.class && taken == Comparable.class)
                || (WIDENING.contains(given) && WIDENING.indexOf(taken) > WIDENING.indexOf(given))
                || (DeclaredTypes.newMap(given) != null && DeclaredTypes.newMap(taken) != null)
                || (DeclaredTypes.newCollection(given) != null
                        && DeclaredTypes.newCollection(taken) != null
                        && Set.class.isAssignableFrom(given) == Set.class.isAssignableFrom(taken));
        return convertible ? CONVERTIBLE : 0;
    }
}
