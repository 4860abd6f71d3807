package bitgrade.harness.packaging.starter;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.support.text.Messages;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The files that make GitHub and GitLab run a kit's checker at each push. */
public final class CiWorkflows {
    public static final String GITHUB = ".github/workflows/check.yml";
    public static final String GITLAB = ".gitlab-ci.yml";

    private static final String CHECK = "java -jar bitgrade-check.jar check . --out bitgrade-out";

    private static final String WORKFLOW = """
            # %s
            name: "%s"
            on: [push, workflow_dispatch]
            permissions:
              contents: read
            concurrency:
              group: check-${{ github.ref }}
              cancel-in-progress: true
            jobs:
              check:
                runs-on: ubuntu-latest
                timeout-minutes: 15
                steps:
                  - uses: actions/checkout@v5
                    with:
                      persist-credentials: false
                  - uses: actions/setup-java@v5
                    with:
                      distribution: temurin
                      java-version: "%s"
                  - run: |
                      echo "::remove-matcher owner=java::"
                      echo "::remove-matcher owner=javac::"
                      %s
                  - uses: actions/upload-artifact@v6
                    if: always()
                    with:
                      name: report
                      path: bitgrade-out
                      retention-days: 14
            """;

    private static final String PIPELINE = """
            # %s
            check:
              image: eclipse-temurin:%s-jdk
              timeout: 15m
              interruptible: true
              variables:
                FF_GIT_URLS_WITHOUT_TOKENS: "true"
                LC_ALL: C.UTF-8
              script:
                - %s
              artifacts:
                when: always
                expire_in: 14 days
                paths: [bitgrade-out]
                reports:
                  junit: bitgrade-out/junit.xml
            """;

    private CiWorkflows() {}

    /** The text of each file, by its path in the kit. */
    public static Map<String, String> of(Assignment assignment, Locale language) {
        Messages messages = Messages.of(CiWorkflows.class, language);
        String comment = messages.get("comment");
        // JSON's escapes are YAML's too. GitHub would evaluate what follows a dollar and two braces.
        String name = String.valueOf(JsonStringEncoder.getInstance()
                .quoteAsString(messages.get("workflow", assignment.name()).replace("${{", "$ {{")));
        int jdk = assignment.rules().jdkToInstall();
        return new TreeMap<>(Map.of(
                GITHUB,
                WORKFLOW.formatted(comment, name, jdk, CHECK),
                GITLAB,
                PIPELINE.formatted(comment, jdk, CHECK)));
    }
}
