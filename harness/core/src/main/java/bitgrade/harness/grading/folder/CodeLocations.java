package bitgrade.harness.grading.folder;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.files.Digest;
import bitgrade.worker.CallRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells one build of the grader from another, whatever their versions, places and dates. */
public final class CodeLocations {
    private CodeLocations() {}

    /** The jars or folders that the harness and the installed exercises were loaded from, the harness's first. */
    public static List<Path> of(Engine engine) {
        return Stream.concat(
                        Stream.of(ofHarness(), ClassFiles.locationOf(CallRunner.class)),
                        engine.provenance().classPath().stream())
                .distinct()
                .toList();
    }

    public static Path ofHarness() {
        return ClassFiles.locationOf(CodeLocations.class);
    }

    /** Quicker than a hash, and good on one machine only. */
    public static String stamp(List<Path> places) {
        return places.stream()
                .map(Path::toFile)
                .map(place -> place.isFile()
                        ? place + " " + place.length() + " " + place.lastModified()
                        : hash(List.of(place.toPath())))
                .toList()
                .toString();
    }

    static String hash(List<Path> places) {
        Digest digest = new Digest();
        for (Path place : places) {
            try {
                if (Files.isDirectory(place)) {
                    addFolder(digest, place);
                } else {
                    addJar(digest, place);
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + place, e);
            }
        }
        return digest.hex();
    }

    /** A jar's directory lists a checksum for each entry, so nothing is unpacked. */
    private static void addJar(Digest digest, Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .forEach(entry -> digest.add(entry.getName(), entry.getSize(), entry.getCrc()));
        }
    }

    private static void addFolder(Digest digest, Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                digest.add(folder.relativize(file)).bytes(Files.readAllBytes(file));
            }
        }
    }
}
