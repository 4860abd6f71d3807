package bitgrade.harness.compile;

import static bitgrade.harness.compile.Samples.ADDS;
import static bitgrade.harness.compile.Samples.IMPORT;
import static bitgrade.harness.compile.Samples.NAMES;
import static bitgrade.harness.compile.Samples.adder;
import static bitgrade.harness.compile.Samples.compile;
import static bitgrade.harness.compile.Samples.found;
import static bitgrade.harness.compile.Samples.missing;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.sample.Adder;
import bitgrade.harness.compile.sample.Namer;
import bitgrade.harness.compile.solution.SolutionLookup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindingTest {
    @Test
    void findsAClassUnderAnyNameFileAndPackage() {
        CompiledSubmission program = compile("odd folder/my file (é).java", "package a.b; " + adder("Sum"));
        assertThat(found(program, Adder.class)).isEqualTo("a.b.Sum");
        assertThat(missing(program, Namer.class)).startsWith("No class implements " + Namer.class.getName());
        assertThat(program.classes()).containsOnlyKeys("a.b.Sum");
        assertThat(program.notes()).isEmpty();
    }

    @Test
    void findsOneNestedClassForTwoExercisesThroughItsSupertypes() {
        CompiledSubmission program = compile(
                "All.java",
                IMPORT + "interface Sub extends Namer {} abstract class Base implements Adder {" + ADDS + "}"
                        + "class All { private static class In extends Base implements Sub { private In() {}" + NAMES
                        + "} }");
        assertThat(found(program, Adder.class)).isEqualTo("All$In");
        assertThat(found(program, Namer.class)).isEqualTo("All$In");
    }

    @Test
    void anonymousLocalAndUnconstructibleClassesAreNoRivals() {
        String others = "Object o = new Adder() {" + ADDS + "}; static void f() { class L implements Adder {" + ADDS
                + "} } class Inner implements Adder {" + ADDS + "}";
        assertThat(found(compile("Sum.java", adder("Sum", others)), Adder.class))
                .isEqualTo("Sum");
    }

    @Test
    void namesBothOfTwoCandidates() {
        assertThat(missing(compile("A.java", adder("First"), "B.java", adder("Second")), Adder.class))
                .contains("First, Second");
    }

    @Test
    void aStubIsNoRivalAndHidesNoError() {
        String stub = IMPORT + "class Stub implements Namer { public Name name() { throw new Error(); } }";
        assertThat(found(compile("Stub.java", stub), Namer.class)).isEqualTo("Stub");
        assertThat(found(compile("Stub.java", stub, "Mine.java", Samples.namer("Mine", "")), Namer.class))
                .isEqualTo("Mine");
        CompiledSubmission broken = compile("Stub.java", stub, "Mine.java", Samples.namer("Mine", "int x = y;"));
        assertThat(Samples.notCompiled(broken, Namer.class).message()).contains("Mine.java");
    }

    @Test
    void aSubclassIsARivalOnlyIfItOverrides() {
        String heir = IMPORT + "class Heir extends Sum implements Namer {" + NAMES;
        assertThat(found(compile("Sum.java", adder("Sum"), "Heir.java", heir + "}"), Adder.class))
                .isEqualTo("Sum");
        assertThat(missing(compile("Sum.java", adder("Sum"), "Heir.java", heir + ADDS + "}"), Adder.class))
                .contains("Heir, Sum");
    }

    @Test
    void asksForAConstructor() {
        assertThat(missing(compile("Sum.java", adder("Sum", "Sum(int x) {}")), Adder.class))
                .contains("constructor without arguments", "Sum");
    }

    @Test
    void pointsAtAForgottenImplements() {
        CompiledSubmission program = compile("Sum.java", "class Sum {" + ADDS + "}", "N.java", "class NamerImpl {}");
        assertThat(missing(program, Adder.class)).contains("Sum looks like", "public long total(List<Long> values)");
        assertThat(missing(program, Namer.class)).contains("NamerImpl looks like");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Coder c;", "Coder c; int x = ;"})
    void aHelperIsNoAttemptAtAnotherExercise(String members) {
        CompiledSubmission program = compile(
                "N.java", Samples.namer("N", members), "Coder.java", "class Coder { void add() {} void total() {} }");
        assertThat(((SolutionLookup.Missing) program.solutions().get("Adder")).absent())
                .isTrue();
    }

    @Test
    void pointsAtAnOwnCopyOfTheInterface() {
        CompiledSubmission program =
                compile("Sum.java", "package my; interface Adder {} class Sum implements Adder {}");
        assertThat(missing(program, Adder.class)).contains("my.Sum implements my.Adder", Adder.class.getName());
    }

    @Test
    void pointsAtAnAbstractClass() {
        assertThat(missing(compile("Sum.java", IMPORT + "abstract class Sum implements Adder {}"), Adder.class))
                .contains("Sum", "abstract");
    }
}
