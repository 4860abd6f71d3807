package bitgrade.harness.engine.differential.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.engine.ForeignFolders;
import bitgrade.harness.support.files.PlainFiles;
import bitgrade.harness.support.files.TextDecoder;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;

/** Reads a pack into the files of a jar: classes, with each source and text in the folder of its package. */
final class PackContents {
    private static final Pattern WANTED = Pattern.compile(".*\\.(java|class|md|properties|txt|in)");
    private static final Pattern CLUTTER = Pattern.compile("(.*/)?(\\.|__MACOSX/|META-INF/|module-info\\.).*");

    private PackContents() {}

    static Map<String, byte[]> read(Path place, List<Path> foreign) {
        if (!Files.exists(place)) {
            throw new UserError("It does not exist. Give --pack a folder or a jar; \"bitgrade new DIR\" makes one.");
        }
        try {
            boolean folder = Files.isDirectory(place);
            Map<String, byte[]> files = folder ? folder(place, foreign) : jar(place);
            Map<String, byte[]> jars = new TreeMap<>(files);
            jars.keySet().removeIf(path -> !CourseFolders.isLibrary(path));
            files.keySet().removeAll(jars.keySet());
            Map<String, byte[]> library = CourseFolders.classesIn(jars);
            files.replaceAll((path, bytes) ->
                    path.endsWith(".class") ? bytes : TextDecoder.decode(bytes).getBytes(UTF_8));
            boolean compile = has(files, ".java") && (folder || !has(files, ".class"));
            Map<String, byte[]> whole = compile ? compiled(files, library) : files;
            library.keySet().removeAll(whole.keySet());
            whole.putAll(library);
            CourseFolders.list(CourseFolders.LIBRARY, library.keySet(), whole);
            return whole;
        } catch (ZipException e) {
            throw new UserError("It is neither a folder nor a sound jar. Give --pack the pack's folder.", e);
        } catch (IOException e) {
            throw new UserError("It cannot be read: " + IoReasons.of(e) + ".", e);
        }
    }

    private static Map<String, byte[]> compiled(Map<String, byte[]> given, Map<String, byte[]> library)
            throws IOException {
        PackCompiler compiler = PackCompiler.run(given, library);
        Map<String, byte[]> files = new TreeMap<>(compiler.classes());
        CourseFolders.list(CourseFolders.GIVEN, compiler.givenClasses(), files);
        given.forEach((path, bytes) -> {
            if (!path.endsWith(".class")) {
                homes(path, compiler.homes()).forEach(home -> files.put(home + FilenameUtils.getName(path), bytes));
            }
        });
        return files;
    }

    /** A text goes with the sources that it lies beside, whose folder need not be named after their package. */
    private static List<String> homes(String path, Map<String, String> homeBySource) {
        String folder = FilenameUtils.getPath(path);
        List<String> homes = homeBySource.entrySet().stream()
                .filter(source -> path.endsWith(".java")
                        ? source.getKey().equals(path)
                        : FilenameUtils.getPath(source.getKey()).equals(folder))
                .map(Map.Entry::getValue)
                .toList();
        return homes.isEmpty() ? List.of(folder.replaceFirst("^(.*/)?src/main/resources/", "")) : homes;
    }

    private static Map<String, byte[]> folder(Path root, List<Path> foreign) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                return folder.equals(root) || belongs(folder, foreign)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String path =
                        FilenameUtils.separatorsToUnix(root.relativize(file).toString());
                if (PlainFiles.isPlain(file, attributes) && isWanted(path)) {
                    files.put(path, Files.readAllBytes(file));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    private static boolean belongs(Path folder, List<Path> foreign) {
        String name = String.valueOf(folder.getFileName());
        boolean built = Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
                        .anyMatch(script -> Files.exists(folder.resolveSibling(script)))
                && List.of("target", "build").contains(name);
        return !built && !name.startsWith(".") && !ForeignFolders.holdOthersWork(folder, foreign);
    }

    private static Map<String, byte[]> jar(Path file) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (isWanted(entry.getName())) {
                    files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                }
            }
        }
        return files;
    }

    private static boolean isWanted(String path) {
        return (WANTED.matcher(path).matches() || CourseFolders.isLibrary(path))
                && !CLUTTER.matcher(path).matches();
    }

    private static boolean has(Map<String, byte[]> files, String ending) {
        return files.keySet().stream().anyMatch(path -> path.endsWith(ending));
    }
}
