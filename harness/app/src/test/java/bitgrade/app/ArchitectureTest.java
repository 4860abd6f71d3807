package bitgrade.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import bitgrade.harness.export.Sources;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("bitgrade");

    /** The stages that data passes through, each with its packages. */
    private static final List<List<String>> STAGES = List.of(
            List.of("intake"), List.of("compile"), List.of("judge"), List.of("grader"), List.of("report", "export"));

    private static void usesOnly(String part, String... others) {
        String[] allowed = Stream.concat(Stream.of(part, "java..", "org.jspecify.."), Stream.of(others))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(part)
                .and()
                .doNotBelongToAnyOf(Sources.class) // the one output that is made from the submission
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(PRODUCT);
    }

    private static String[] harness(Stream<String> packages) {
        return packages.map(name -> "bitgrade.harness." + name + "..").toArray(String[]::new);
    }

    private static void neverUses(String[] parts, String... others) {
        noClasses()
                .that()
                .resideInAnyPackage(parts)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(PRODUCT);
    }

    @Test
    void theApiAndTheWorkerStandAlone() {
        usesOnly("bitgrade.api..");
        usesOnly("bitgrade.worker..");
    }

    @Test
    void theReferenceUsesTheApiAlone() {
        usesOnly("bitgrade.reference..", "bitgrade.api..");
    }

    @Test
    void theHarnessKnowsNoExercise() {
        usesOnly("bitgrade.authoring..", "org.junit..");
        neverUses(
                new String[] {"bitgrade.harness.."}, "bitgrade.api..", "bitgrade.reference..", "bitgrade.exercises..");
    }

    @Test
    void exercisesSeeOnlyTheAuthoringSideOfTheHarness() {
        usesOnly(
                "bitgrade.exercises..",
                "bitgrade.api..",
                "bitgrade.reference..",
                "bitgrade.authoring..",
                "org.junit.jupiter.api");
    }

    @Test
    void checksAndTheirInputsRunWithoutReferenceOrSlips() {
        noClasses()
                .that()
                .resideInAPackage("bitgrade.exercises..")
                .and()
                .haveNameNotMatching(".*(Pack|Slips)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("bitgrade\\.reference\\..*|bitgrade\\.exercises\\..*(Pack|Slips)(\\$.*)?")
                .check(PRODUCT);
    }

    @Test
    void noStageUsesALaterOne() {
        for (int i = 0; i < STAGES.size(); i++) {
            Stream<String> later = STAGES.stream().skip(i + 1).flatMap(List::stream);
            neverUses(harness(STAGES.get(i).stream()), harness(Stream.concat(later, Stream.of("cli"))));
        }
    }

    @Test
    void outputsAreMadeFromResultsAlone() {
        usesOnly("bitgrade.harness.result..", "com.fasterxml.jackson..");
        usesOnly("bitgrade.harness.report..", "bitgrade.harness.result..", "bitgrade.harness.text..", "freemarker..");
        usesOnly(
                "bitgrade.harness.export..",
                "bitgrade.harness.result..",
                "bitgrade.harness.report..",
                "bitgrade.harness.text..",
                "javax.xml..",
                "org.apache.commons..");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("bitgrade.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
