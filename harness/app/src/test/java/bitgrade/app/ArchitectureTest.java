package bitgrade.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("bitgrade");

    /** The packages of the harness. Each may use only those before it. */
    private static final List<String> ORDER = List.of(
            "support", "model", "intake", "sandbox", "compile", "engine", "output", "grading", "packaging", "cli");

    private static void usesOnly(String part, String... others) {
        String[] allowed = Stream.concat(Stream.of(part, "java..", "org.jspecify.."), Stream.of(others))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(part)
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
        usesOnly("bitgrade.worker..", "org.junit..", "org.opentest4j..");
        classes()
                .that()
                .resideInAPackage("bitgrade.worker..")
                .and()
                .resideOutsideOfPackage("bitgrade.worker.suite..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages("org.junit..", "org.opentest4j..")
                .check(PRODUCT);
    }

    @Test
    void theReferenceUsesTheApiAlone() {
        usesOnly("bitgrade.reference..", "bitgrade.api..");
    }

    @Test
    void theHarnessKnowsNoExercise() {
        usesOnly("bitgrade.authoring..", "bitgrade.worker.codec", "org.junit..");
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
    void noPackageUsesALaterOne() {
        classes()
                .that()
                .resideInAPackage("bitgrade.harness.*..")
                .should()
                .resideInAnyPackage(harness(ORDER.stream()))
                .check(PRODUCT);
        for (int i = 0; i < ORDER.size() - 1; i++) {
            neverUses(harness(Stream.of(ORDER.get(i))), harness(ORDER.stream().skip(i + 1)));
        }
    }

    @Test
    void outputsAreMadeFromResultsAlone() {
        neverUses(harness(Stream.of("output")), harness(Stream.of("intake", "sandbox", "compile", "engine")));
    }

    @Test
    void onlyTheLoaderKnowsWhichEnginesThereAre() {
        noClasses()
                .that()
                .resideOutsideOfPackages(harness(Stream.of("engine.loading", "engine.differential")))
                .and()
                .resideInAPackage("bitgrade.harness..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("bitgrade.harness.engine.differential..", "bitgrade.authoring..")
                .check(PRODUCT);
    }

    @Test
    void exercisesAreKnownByIdOutsideTheEngines() {
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(harness(ORDER.stream().filter(name -> !name.matches("support|sandbox|engine"))))
                .should()
                .haveRawType(Class.class)
                .orShould()
                .haveRawType(Method.class)
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("bitgrade.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
