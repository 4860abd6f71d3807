package bitgrade.harness.output.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.ResultJson;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.html.HtmlPages;
import bitgrade.harness.output.html.SampleResult;
import bitgrade.harness.support.files.AtomicFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns results into the files of the output folder, from any thread. */
public final class ResultFiles {
    public static final String INDEX = "index.html";
    public static final String GRADES = "grades.csv";
    public static final List<String> OF_A_CLASS = List.of(GRADES, INDEX);

    public static final String SOURCES = "sources.html";
    private static final String REPORT = "report.html";

    private final Locale language;
    private final boolean ownTemplates;
    private final HtmlPages pages;
    private final ResultJson json = new ResultJson();

    public ResultFiles(Locale language) {
        this(language, null);
    }

    /** With a folder of templates that override the built-in ones. A broken one is refused here. */
    public ResultFiles(Locale language, @Nullable Path templates) {
        this.language = language;
        this.ownTemplates = templates != null;
        this.pages = new HtmlPages(language, templates);
    }

    /** With every writer used once, which is what takes their time. */
    public static ResultFiles warmedUp(Locale language) {
        ResultFiles files = new ResultFiles(language);
        files.of(SampleResult.passing());
        return files;
    }

    public boolean usesOwnTemplates() {
        return ownTemplates;
    }

    /** One student's files by name, in the order in which to write them. */
    public Map<String, byte[]> of(StudentResult result) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(REPORT, pages.student(result).getBytes(UTF_8));
        files.put("junit.xml", JunitXml.write(result, language).getBytes(UTF_8));
        // Last, so that where it stands the other two are there too.
        files.put("result.json", json.write(result).getBytes(UTF_8));
        return files;
    }

    /** The page on which an instructor reads a student's sources, which are given by their paths. */
    public byte[] sources(StudentResult result, Map<String, String> texts) {
        return pages.sources(result, texts).getBytes(UTF_8);
    }

    /** The files about the whole class, by name. */
    public Map<String, byte[]> of(ClassResult results) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(GRADES, GradesCsv.write(results).getBytes(UTF_8));
        files.put(INDEX, pages.index(results).getBytes(UTF_8));
        return files;
    }

    /** Writes one student's files, and returns the report. */
    public Path write(Path folder, StudentResult result) {
        of(result).forEach((name, bytes) -> AtomicFile.write(folder.resolve(name), bytes, folder));
        return folder.resolve(REPORT);
    }
}
