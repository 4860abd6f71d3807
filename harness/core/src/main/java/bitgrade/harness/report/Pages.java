package bitgrade.harness.report;

import bitgrade.harness.result.ClassResult;
import bitgrade.harness.result.Figure;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.Printable;
import bitgrade.harness.text.Texts;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.utility.DeepUnwrap;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Renders the HTML pages. Every value is escaped, and templates get their words from {@code t(key, arguments)}. */
public final class Pages {
    private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
    private final TemplateMethodModelEx words;

    public Pages(Locale language) {
        freemarker.setClassForTemplateLoading(Pages.class, "/bitgrade/templates");
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setURLEscapingCharset("UTF-8");
        freemarker.setOutputFormat(HTMLOutputFormat.INSTANCE);
        freemarker.setLocale(language);
        freemarker.setLocalizedLookup(false);
        freemarker.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        freemarker.setNumberFormat("0.##");
        freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setLogTemplateExceptions(false);
        freemarker.setSharedVariable("layOut", (TemplateMethodModelEx)
                arguments -> TreeLayout.of((Figure.Node) DeepUnwrap.unwrap((TemplateModel) arguments.get(0))));
        Texts texts = Texts.beside(Pages.class, language);
        words = arguments -> {
            List<?> all = arguments;
            return texts.get(all.get(0).toString(), all.subList(1, all.size()).toArray());
        };
    }

    public String student(StudentResult result) {
        return render("report.ftlh", result);
    }

    public String index(ClassResult results) {
        return render("index.ftlh", results);
    }

    private String render(String template, Object result) {
        StringWriter page = new StringWriter();
        try {
            freemarker.getTemplate(template).process(Map.of("result", result, "t", words), page);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("Cannot render " + template, e);
        }
        return Printable.text(page.toString());
    }
}
