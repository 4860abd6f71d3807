package bitgrade.harness.sandbox.process;

import bitgrade.harness.support.files.UserCache;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The class archive of the running jar, which the judge and the compiler share. A run that lacks it lists the classes that they
 * load, and it is made from those lists afterwards.
 */
public final class JarArchive {
    /** The property in which the judge is given the file. */
    public static final String FILE = "bitgrade.archive";

    /** Or else the one with the folder for the lists. */
    public static final String LISTS = "bitgrade.classLists";

    private static final String WHOLE =
            "(bitgrade/harness/engine/(diagnosis|differential/(hints|shrink|values|wording))|com/sun/tools/javac/(code|comp|jvm|parser|tree))/.*\\.class";
    private static final String CLASS = ".class";
    private static final int SECONDS_TO_DUMP = 300;

    private JarArchive() {}

    /** Another for each JDK, and for each place, size and date of the jar. */
    public static ClassArchive ofThisJar() {
        File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
        long ofJar =
                31 * (31 * jar.lastModified() + jar.length()) + jar.getPath().hashCode();
        int ofJdk = (System.getProperty("java.home") + System.getProperty("java.vm.version")).hashCode();
        return new ClassArchive(
                UserCache.ofThisUser(),
                "classes-" + HexFormat.of().toHexDigits(ofJar) + HexFormat.of().toHexDigits(ofJdk));
    }

    /** For a JVM that this one starts on the same jar. */
    public static List<String> flagsForChild(String listName) {
        String file = System.getProperty(FILE);
        String lists = System.getProperty(LISTS);
        return file != null
                ? List.of(ClassArchive.flagToRead(file))
                : lists != null ? List.of(flagToList(Path.of(lists, listName))) : List.of();
    }

    public static String flagToList(Path file) {
        return "-XX:DumpLoadedClassList=" + file;
    }

    /** From the lists in a draft folder, and from the packages of which one run loads only a part. */
    public static void make(Path lists) throws IOException, InterruptedException {
        String jar = new File(System.getProperty("java.class.path")).getAbsolutePath();
        Set<String> lines =
                new LinkedHashSet<>(Files.readAllLines(Path.of(System.getProperty("java.home"), "lib", "classlist")));
        Path compiler = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/jdk.compiler");
        try (Stream<Path> files = Files.list(lists);
                ZipFile zip = new ZipFile(jar);
                Stream<Path> ofCompiler = Files.walk(compiler)) {
            for (Path list : files.sorted().toList()) {
                // A JVM that was killed may have left half a line.
                String text = Files.readString(list, StandardCharsets.ISO_8859_1);
                lines.addAll(
                        text.substring(0, text.lastIndexOf('\n') + 1).lines().toList());
            }
            Stream.concat(
                            zip.stream().map(ZipEntry::getName),
                            ofCompiler.map(file -> compiler.relativize(file).toString()))
                    .filter(Pattern.compile(WHOLE).asMatchPredicate())
                    .forEach(name -> lines.add(name.substring(0, name.length() - CLASS.length())));
        }
        Path all = Files.write(
                lists.resolve("all"),
                lines.stream()
                        .filter(line -> !line.contains(" source: "))
                        .map(line -> line.replaceFirst(" id: \\d+$", ""))
                        .distinct()
                        .toList(),
                StandardCharsets.ISO_8859_1);
        Path draft = lists.resolve("classes.jsa");
        Process dump = new ProcessBuilder(
                        ChildJvm.java().get(0),
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + all,
                        ClassArchive.flagToRead(draft),
                        "-cp",
                        jar)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (!dump.waitFor(SECONDS_TO_DUMP, TimeUnit.SECONDS) || dump.exitValue() != 0) {
            ChildJvm.kill(dump);
            Files.deleteIfExists(draft);
        }
        ClassArchive archive = ofThisJar();
        archive.cache().keep(archive.key(), draft);
    }
}
