package bitgrade.harness.export;

import bitgrade.harness.report.Pages;
import bitgrade.harness.result.ClassResult;
import bitgrade.harness.result.ResultJson;
import bitgrade.harness.result.StudentResult;
import java.nio.file.Path;
import java.util.Locale;

/** Writes results into the output folder, from any thread. */
public final class ResultFiles {
    private final Locale language;
    private final Pages pages;
    private final ResultJson json = new ResultJson();

    public ResultFiles(Locale language) {
        this.language = language;
        this.pages = new Pages(language);
    }

    /** Where the files of one student of a class go. */
    public static Path folderOf(Path out, String student) {
        return out.resolve("students").resolve(student);
    }

    /** Writes one student's files, and returns the report. */
    public Path write(Path folder, StudentResult result) {
        Path report = folder.resolve("report.html");
        AtomicFile.write(report, pages.student(result));
        AtomicFile.write(folder.resolve("junit.xml"), JunitXml.write(result, language));
        // Last, so that where it stands the other two are there too.
        AtomicFile.write(folder.resolve("result.json"), json.write(result));
        return report;
    }

    /** Writes the files about the whole class, and returns its page. */
    public Path write(Path folder, ClassResult results) {
        Path index = folder.resolve("index.html");
        AtomicFile.write(folder.resolve("grades.csv"), GradesCsv.write(results));
        AtomicFile.write(index, pages.index(results));
        return index;
    }
}
