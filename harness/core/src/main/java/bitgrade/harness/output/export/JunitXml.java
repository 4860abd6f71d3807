package bitgrade.harness.output.export;

import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.advice.PlainFeedback;
import bitgrade.harness.support.text.PrintableText;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.lang3.StringUtils;

/** The text of junit.xml: a suite for each exercise and a case for each check. */
public final class JunitXml {
    /** GitLab reads no file of 30 MB, and a compiler's errors are repeated for each check. */
    private static final int LONGEST_BODY = 16_000;

    private final XMLStreamWriter xml;
    private final PlainFeedback feedback;

    private JunitXml(XMLStreamWriter xml, Locale language) {
        this.xml = xml;
        this.feedback = new PlainFeedback(language);
    }

    public static String write(StudentResult result, Locale language) {
        StringWriter text = new StringWriter();
        try {
            new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), language).document(result);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return PrintableText.text(text + "\n");
    }

    private void document(StudentResult result) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(0, "testsuites");
        totals(feedback.title(result), result.exercises());
        for (ExerciseResult exercise : result.exercises()) {
            open(1, "testsuite");
            totals(exercise.id(), List.of(exercise));
            Set<String> names = new HashSet<>();
            for (CheckResult check : exercise.checks()) {
                String name = check.name();
                while (!names.add(name)) {
                    name += " (" + check.id() + ")";
                }
                testCase(name, check, exercise, result);
            }
            close(1);
        }
        close(0);
        xml.flush();
    }

    private void totals(String name, List<ExerciseResult> exercises) throws XMLStreamException {
        List<CheckResult.Status> statuses = exercises.stream()
                .flatMap(exercise -> exercise.checks().stream().map(check -> statusOf(check, exercise)))
                .toList();
        xml.writeAttribute("name", name);
        xml.writeAttribute("tests", String.valueOf(statuses.size()));
        xml.writeAttribute("failures", count(statuses, CheckResult.Status.FAILED));
        xml.writeAttribute("errors", "0");
        xml.writeAttribute("skipped", count(statuses, CheckResult.Status.SKIPPED));
    }

    private void testCase(String name, CheckResult check, ExerciseResult exercise, StudentResult result)
            throws XMLStreamException {
        open(2, "testcase");
        xml.writeAttribute("classname", exercise.id());
        xml.writeAttribute("name", name);
        CheckResult.Status status = statusOf(check, exercise);
        if (status != CheckResult.Status.PASSED) {
            String whole = exercise.ran() || check.leftForFinal()
                    ? feedback.of(exercise, check)
                    : (feedback.of(exercise) + "\n" + String.join("\n", result.notes())).strip();
            String body = StringUtils.abbreviate(whole, LONGEST_BODY);
            xml.writeStartElement(status == CheckResult.Status.FAILED ? "failure" : "skipped");
            xml.writeAttribute("message", body.lines().findFirst().orElse(""));
            xml.writeCharacters(body);
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** CI servers show skipped tests as green, which an exercise that is missing or does not compile must not be. */
    private static CheckResult.Status statusOf(CheckResult check, ExerciseResult exercise) {
        return exercise.ran() || check.leftForFinal() ? check.status() : CheckResult.Status.FAILED;
    }

    private static String count(List<CheckResult.Status> statuses, CheckResult.Status status) {
        return String.valueOf(statuses.stream().filter(status::equals).count());
    }

    private void open(int depth, String element) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeEndElement();
    }
}
