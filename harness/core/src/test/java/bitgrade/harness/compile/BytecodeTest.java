package bitgrade.harness.compile;

import static bitgrade.harness.compile.Samples.adder;
import static bitgrade.harness.compile.Samples.built;
import static bitgrade.harness.compile.Samples.compile;
import static bitgrade.harness.compile.Samples.found;
import static bitgrade.harness.compile.Samples.namer;
import static bitgrade.harness.compile.Samples.notCompiled;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.compile.sample.Adder;
import bitgrade.harness.compile.sample.Namer;
import bitgrade.harness.model.submission.Submission.ClassFile;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.classfile.ClassInfo;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

class BytecodeTest {
    private static final List<ClassFile> JAR =
            built("", "Sum.java", adder("Sum", "Helper h;") + " class Helper {}", "N.java", namer("N", ""));

    @Test
    void dropsTheApiAndTests() {
        List<ClassFile> files = new ArrayList<>(JAR);
        files.add(new ClassFile("Name.class", ClassFiles.of(Namer.Name.class)));
        files.add(new ClassFile("FindingTest.class", ClassFiles.of(FindingTest.class)));
        files.addAll(built("target/test-classes/", "Fake.java", adder("Fake")));
        CompiledSubmission program = compile(files);
        assertThat(found(program, Adder.class)).isEqualTo("Sum");
        assertThat(program.classes()).containsOnlyKeys("Sum", "Helper", "N");
        assertThat(program.notes()).containsExactly("Left out as tests: FindingTest.class.");
    }

    @ParameterizedTest
    @CsvSource({"0,144,compiled for Java 100", "65535,61,preview features of Java 17"})
    void anUnusableHelperCostsOnlyTheExercisesThatNeedIt(int minor, int major, String words) {
        List<ClassFile> files = changed(
                "Helper.class",
                bytes -> ByteBuffer.wrap(bytes).putInt(4, minor << 16 | major).array());
        for (CompiledSubmission program :
                List.of(compile(files), compile(files, "Sum.java", adder("Sum", "Helper h;")))) {
            assertThat(notCompiled(program, Adder.class).errors().get(0).message())
                    .contains(words);
            assertThat(found(program, Namer.class)).isEqualTo("N");
            assertThat(program.classes()).doesNotContainKey("Helper");
        }
    }

    @ParameterizedTest
    @CsvSource({"Sum.class", "Helper.class"})
    void namesACorruptFile(String path) {
        CompiledSubmission program = compile(changed(path, bytes -> Arrays.copyOf(bytes, bytes.length - 20)));
        assertThat(notCompiled(program, Adder.class).message()).contains(path, "not a valid class file");
        assertThat(found(program, Namer.class)).isEqualTo("N");
    }

    @Test
    void noDamageToOneClassHarmsAnotherExercise() {
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            CompiledSubmission program = compile(changed("Sum.class", bytes -> {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                return bytes;
            }));
            assertThat(found(program, Namer.class)).isEqualTo("N");
        }
    }

    @Test
    void aLengthThatLiesIsNotBelieved() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, 0, "Liar", null, "java/lang/Object", null);
        writer.visitSource("Liar.java", null);
        byte[] bytes = writer.toByteArray();
        // The last attribute gets a name that ASM does not know, and a length that no array can have.
        ByteBuffer.wrap(bytes).putShort(bytes.length - 8, (short) 1).putInt(bytes.length - 6, Integer.MAX_VALUE);
        assertThat(compile(List.of(new ClassFile("Liar.class", bytes))).notes())
                .singleElement()
                .asString()
                .contains("Liar.class", "not a valid class file");
    }

    @Test
    void aLongTextThatEveryMethodSharesIsHeldOnce() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, 0, "Wide", null, "java/lang/Object", null);
        String descriptor = "()L" + "x".repeat(60_000) + ";";
        for (int i = 0; i < 1000; i++) {
            writer.visitMethod(Opcodes.ACC_NATIVE, "m" + i, descriptor, null, null);
        }
        ClassInfo info = ClassInfo.read("Wide.class", writer.toByteArray()).orElseThrow();
        String shared = info.members().inherited().iterator().next().descriptor();
        assertThat(info.members().inherited())
                .hasSize(1000)
                .allSatisfy(method -> assertThat(method.descriptor()).isSameAs(shared));
    }

    @Test
    void classesInABuildFolderCountOnlyWithoutSources() {
        List<ClassFile> files = built("out/production/", "N.java", namer("N", ""));
        assertThat(found(compile(files), Namer.class)).isEqualTo("N");
        assertThat(Samples.missing(compile(files, "Sum.java", adder("Sum")), Namer.class))
                .contains("out/production/N.class", "Hand in its source");
    }

    @Test
    void namesACycle() {
        CompiledSubmission program = compile(List.of(bare("A", "B", Adder.class), bare("B", "A", Runnable.class)));
        assertThat(notCompiled(program, Adder.class).message()).contains("cycle");
        assertThat(program.classes()).isEmpty();
    }

    @Test
    void aClassBuiltAgainstAStaleApiIsFoundWithANote() {
        CompiledSubmission program = compile(List.of(bare("Old", "java/lang/Object", Namer.class)));
        assertThat(found(program, Namer.class)).isEqualTo("Old");
        assertThat(program.notes()).singleElement().asString().contains("Old lacks", "public Namer.Name name()");
    }

    @Test
    void sourcesWinAndOtherClassesAreALibrary() {
        List<ClassFile> files = new ArrayList<>(JAR);
        files.addAll(built("target/classes/", "Gone.java", namer("Gone", "")));
        CompiledSubmission program = compile(files, "Mine.java", adder("Mine", "Helper h;"));
        assertThat(found(program, Adder.class)).isEqualTo("Mine");
        assertThat(found(program, Namer.class)).isEqualTo("N");
    }

    @ParameterizedTest
    @CsvSource({"Sum", "Renamed"})
    void anOldClassNeverStandsInForABrokenSource(String name) {
        assertThat(notCompiled(compile(JAR, "S.java", adder(name, "int x = ;")), Adder.class)
                        .errors())
                .hasSize(1);
    }

    private static List<ClassFile> changed(String path, UnaryOperator<byte[]> change) {
        return JAR.stream()
                .map(file -> file.path().equals(path)
                        ? new ClassFile(path, change.apply(file.bytes().clone()))
                        : file)
                .toList();
    }

    /** A class that declares a constructor and nothing else. */
    private static ClassFile bare(String name, String parent, Class<?> api) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, parent, new String[] {Type.getInternalName(api)});
        writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        return new ClassFile(name + ".class", writer.toByteArray());
    }
}
