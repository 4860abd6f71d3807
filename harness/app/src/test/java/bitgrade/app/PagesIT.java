package bitgrade.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Uses the pages of one graded class in a browser. */
class PagesIT {
    private static final String MARKUP = "<img src=x id=planted-name onerror=alert(1)>";
    private static final String ODD = "odd id #1 100%25";
    private static final String ACCENTED = "Équipe Smørrebrød";
    private static final String RIGHT = "Sample Full Marks";
    private static final List<String> BY_NAME = List.of(MARKUP, ACCENTED, ODD, RIGHT);
    private static final String SOLUTION = """
            public class Front implements bitgrade.api.MoveToFront {
                public int[] encode(int[] values) {
                    %s
                }

                public int[] decode(int[] positions) {
                    return positions.clone();
                }
            }
            """;
    private static final String PLANTS_MARKUP = """
            System.out.println("</pre><script id=planted-output>alert(1)</script>");
            String text = "<i id=planted-" + "variable>";
            int sum = 0;
            for (int i = 0; i < 50; i++) {
                sum += i;
            }
            throw new IllegalStateException("<img src=x id=planted-" + "message>"); // <b id=planted-source>
            """;

    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    @BeforeAll
    static void gradeAClass() throws Exception {
        browser = Browser.start(folder.resolve("profile"));
        String right = Files.readString(
                        Bitgrade.ROOT.resolve("reference/src/main/java/bitgrade/reference/MoveToFrontReference.java"))
                .replace("package bitgrade.reference;", "")
                .replace("MoveToFrontReference", "Front");
        // A platform's download keeps names as they are spelt, and a folder added to it keeps its name as its id.
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("class.zip")))) {
            handIn(zip, MARKUP + "_41_assignsubmission_file", SOLUTION.formatted(PLANTS_MARKUP));
            handIn(zip, ACCENTED + "_42_assignsubmission_file", "class Front implements bitgrade.api.MoveToFront {");
            handIn(zip, RIGHT + "_43_assignsubmission_file", right);
            handIn(zip, ODD, SOLUTION.formatted("System.exit(0); return values;"));
        }
        new Bitgrade(folder)
                .run("grade", "class.zip", "--only", "mtf", "--out", "out")
                .exits(0);
    }

    private static void handIn(ZipOutputStream zip, String entry, String source) throws IOException {
        zip.putNextEntry(new ZipEntry(entry + "/Front.java"));
        zip.write(source.getBytes(UTF_8));
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void openTheClassPage() {
        browser.get(folder.resolve("out/index.html").toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> shown(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static List<String> names() {
        return shown("#grid tbody a:not(.sources)");
    }

    private static List<String> search(String words) {
        find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.BACK_SPACE, words);
        return names();
    }

    private static void follow(String student) {
        find("#grid").findElement(By.linkText(student)).click();
    }

    /** With the text of folded parts. */
    private static String allText() {
        return String.valueOf(find("body").getDomProperty("textContent"));
    }

    @Test
    void theGridSortsByKeyboard() {
        assertThat(names()).isEqualTo(BY_NAME);
        WebElement exercise = find("#grid thead th:last-child button");

        exercise.sendKeys(Keys.ENTER);
        assertThat(names()).startsWith(ACCENTED).endsWith(RIGHT);
        assertThat(shown("[aria-sort=ascending] button")).containsExactly("mtf");

        exercise.sendKeys(Keys.SPACE);
        assertThat(names()).startsWith(RIGHT).endsWith(ACCENTED);
        assertThat(shown("[aria-sort=descending] button")).containsExactly("mtf");

        find("#grid thead button").click();
        assertThat(names()).isEqualTo(BY_NAME);
        assertThat(shown("[aria-sort] button")).containsExactly("Student");
    }

    @Test
    void searchIgnoresCaseAccentsAndTheOrderOfWords() {
        assertThat(search("SMORRE equipe")).containsExactly(ACCENTED);
        assertThat(find("#shown").getText()).isEqualTo("Showing 1 of 4");
        assertThat(search(".*")).isEmpty();
        assertThat(search(" ")).isEqualTo(BY_NAME);
    }

    @Test
    void eachLinkLeadsToAReportThatNamesNobodyElse() {
        for (String student : BY_NAME) {
            follow(student);
            assertThat(browser.getCurrentUrl()).endsWith("/report.html");
            assertThat(BY_NAME).filteredOn(allText()::contains).containsExactly(student);
            openTheClassPage();
        }
    }

    @Test
    void aBarredCallIsListedForAPersonToLookAt() {
        assertThat(shown("#look a")).containsExactly(ODD);
        assertThat(find("#look").getText()).contains("Used a barred API", "System.exit");
    }

    @Test
    void markupFromAStudentStaysText() {
        assertThat(allText()).contains(MARKUP);
        assertThat(browser.findElements(By.cssSelector("[id^=planted]"))).isEmpty();

        follow(MARKUP);
        assertThat(allText())
                .contains(
                        MARKUP,
                        "<img src=x id=planted-message>",
                        "</pre><script id=planted-output>",
                        "<b id=planted-source>");
        assertThat(browser.findElements(By.cssSelector("[id^=planted]"))).isEmpty();
    }

    @Test
    void theTraceStepsForwardAndBackByMouseAndByKeyboard() {
        follow(MARKUP);
        assertThat(find(".first .trace [role=status]").getText()).matches("Step 1 of \\d+");
        assertThat(find(".first [aria-current]").getText()).contains("</pre><script id=planted-output>");
        assertThat(find(".first .steps").isDisplayed()).isFalse();

        WebElement forward = find(".first [data-move=forward]");
        forward.click();
        assertThat(shown(".first .state .changed")).containsExactly("text = \"<i id=planted-variable>\"");
        forward.sendKeys(Keys.ARROW_RIGHT);
        assertThat(shown(".first .state .changed")).containsExactly("sum = 0");
        forward.sendKeys(Keys.END);
        assertThat(find(".first [aria-current]").getText()).contains("<b id=planted-source>");
        assertThat(find(".first .state").getText()).contains("sum = 1225", "values = [");
        forward.sendKeys(Keys.ARROW_LEFT);
        assertThat(find(".first .state").getText()).contains("more lines ran");
        forward.sendKeys(Keys.HOME);
        assertThat(find(".first .state").getText()).doesNotContain("sum");
        assertThat(browser.findElements(By.cssSelector("[id^=planted]"))).isEmpty();
    }

    @Test
    void theClassPageLeadsToTheSourcesAndAReportHoldsTheStatement() {
        find("#grid .sources").click();
        assertThat(find(".listing").getText()).contains("public class Front", "<b id=planted-source>");
        assertThat(browser.findElements(By.cssSelector("[id^=planted]"))).isEmpty();

        find("main a").click();
        assertThat(find(".statement h4").isDisplayed()).isFalse();
        find("#mtf > summary").click();
        find(".statement > summary").click();
        assertThat(shown(".statement h4")).contains("What to write");
    }

    @Test
    void thePagesAskForNothingButThemselves() throws IOException {
        requests();
        openTheClassPage();
        follow(MARKUP);

        assertThat(requests())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("file:").endsWith("/index.html"),
                        second -> assertThat(second).startsWith("file:").endsWith("/report.html"));
        // A request that the page's own policy refused would be reported here.
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    }

    /** The addresses asked for since the last call. */
    private static List<String> requests() throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode event = json.readTree(entry.getMessage()).path("message");
            if (event.path("method").asText().equals("Network.requestWillBeSent")) {
                addresses.add(event.at("/params/request/url").asText());
            }
        }
        return addresses;
    }

    @Test
    void bothPagesFitAPhone() {
        String overflow = "return document.documentElement.scrollWidth - document.documentElement.clientWidth";
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            assertThat(browser.executeScript(overflow)).isEqualTo(0L);
            follow(MARKUP);
            assertThat(browser.executeScript(overflow)).isEqualTo(0L);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void withoutJavaScriptTheGridIsWholeAndOffersNoDeadControl() {
        browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            openTheClassPage();
            assertThat(names()).isEqualTo(BY_NAME);
            assertThat(browser.findElements(By.cssSelector("input, button")))
                    .isNotEmpty()
                    .noneMatch(WebElement::isDisplayed);
            follow(MARKUP);
            assertThat(find(".first .steps table").getText()).contains("sum = 1225", "<i id=planted-variable>");
            assertThat(browser.findElements(By.cssSelector("button")))
                    .isNotEmpty()
                    .noneMatch(WebElement::isDisplayed);
        } finally {
            browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }
}
