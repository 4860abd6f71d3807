package bitgrade.harness.output.html;

import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** An instructor's folder, whose files take the place of the built-in templates of the same names. */
record TemplateOverrides(Path folder) {
    /** Puts the folder first, and parses every template in it, also those that few pages need. */
    void install(Configuration freemarker) {
        if (!Files.isDirectory(folder)) {
            throw new UserError(folder + " is not a folder. Give --templates the folder that holds your templates.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
            if (names.stream().noneMatch(TemplateOverrides::isBuiltIn)) {
                throw new UserError(folder + " overrides no template. Name each file as the one that it replaces,"
                        + " such as report.ftlh, index.ftlh or style.css.");
            }
            TemplateLoader followingLinks = new FileTemplateLoader(folder.toFile(), true);
            freemarker.setTemplateLoader(
                    new MultiTemplateLoader(new TemplateLoader[] {followingLinks, freemarker.getTemplateLoader()}));
            for (String name : names) {
                if (name.endsWith(".ftlh")) {
                    freemarker.getTemplate(name);
                }
            }
        } catch (IOException e) {
            throw broken(e);
        }
    }

    UserError broken(Exception failure) {
        String reason = failure instanceof TemplateException inTemplate
                ? inTemplate.getTemplateSourceName() + ", line " + inTemplate.getLineNumber() + ": "
                        + Objects.requireNonNullElse(inTemplate.getMessageWithoutStackTop(), "")
                                .split("\n\n----", 2)[0]
                : IoReasons.of(failure);
        String cause =
                failure.getCause() == null ? "" : "\n" + failure.getCause().getMessage();
        return new UserError(
                "The templates in " + folder + " do not work. Mend them, or leave out --templates.\n" + reason.strip()
                        + cause,
                failure);
    }

    private static boolean isBuiltIn(String name) {
        return TemplateOverrides.class.getResource(HtmlPages.BUILT_IN + "/" + name) != null;
    }
}
