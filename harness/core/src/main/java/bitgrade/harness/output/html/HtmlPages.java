package bitgrade.harness.output.html;

import bitgrade.harness.model.evidence.Listing;
import bitgrade.harness.model.evidence.RenderedFigure;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.advice.Advice;
import bitgrade.harness.output.overview.ClassOverview;
import bitgrade.harness.support.concurrent.Lazy;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.PrintableText;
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
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders the HTML pages. Every value is escaped, and templates get their words from {@code t(key, arguments)}. */
public final class HtmlPages {
    static final String BUILT_IN = "/bitgrade/templates";

    private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
    private final TemplateMethodModelEx words;
    private final Locale language;
    private final @Nullable TemplateOverrides own;

    public HtmlPages(Locale language) {
        this(language, null);
    }

    /** With a folder of templates that override the built-in ones. They are tried at once. */
    public HtmlPages(Locale language, @Nullable Path templates) {
        this.language = language;
        this.own = templates == null ? null : new TemplateOverrides(templates);
        freemarker.setClassForTemplateLoading(HtmlPages.class, BUILT_IN);
        freemarker.setDefaultEncoding("UTF-8");
        freemarker.setURLEscapingCharset("UTF-8");
        freemarker.setOutputFormat(HTMLOutputFormat.INSTANCE);
        freemarker.setLocale(language);
        freemarker.setLocalizedLookup(false);
        freemarker.setLazyImports(true);
        freemarker.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        freemarker.setNumberFormat("0.##");
        freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        freemarker.setWrapUncheckedExceptions(true);
        freemarker.setLogTemplateExceptions(false);
        freemarker.setSharedVariable("layOut", (TemplateMethodModelEx)
                arguments -> TreeLayout.of((RenderedFigure.Node) DeepUnwrap.unwrap((TemplateModel) arguments.get(0))));
        Lazy<StatementHtml> statements = new Lazy<>(StatementHtml::new);
        freemarker.setSharedVariable("markdown", (TemplateMethodModelEx)
                arguments -> HTMLOutputFormat.INSTANCE.fromMarkup(
                        statements.get().of(arguments.get(0).toString())));
        Messages messages = Messages.of(HtmlPages.class, language);
        words = arguments -> {
            List<?> all = arguments;
            return messages.get(
                    all.get(0).toString(), all.subList(1, all.size()).toArray());
        };
        if (own != null) {
            own.install(freemarker);
            StudentResult trial = SampleResult.make();
            student(trial);
            sources(trial, Map.of("A.java", "class A {}"));
            index(new ClassResult(List.of(trial), List.of("ungraded")));
        }
    }

    public String student(StudentResult result) {
        return render("report.ftlh", Map.of("result", result, "advice", Advice.on(result), "t", words));
    }

    /** The texts are by their paths. */
    public String sources(StudentResult result, Map<String, String> texts) {
        List<Listing> listings = texts.entrySet().stream()
                .map(file -> new Listing(file.getKey(), 1, file.getValue(), List.of()))
                .toList();
        return render("sources.ftlh", Map.of("result", result, "listings", listings, "t", words));
    }

    public String index(ClassResult results) {
        return render(
                "index.ftlh", Map.of("result", results, "overview", ClassOverview.of(results, language), "t", words));
    }

    private String render(String template, Map<String, Object> model) {
        StringWriter page = new StringWriter();
        try {
            freemarker.getTemplate(template).process(model, page);
        } catch (IOException | TemplateException e) {
            if (own != null) {
                throw own.broken(e);
            }
            throw new IllegalStateException("Cannot render " + template, e);
        }
        return PrintableText.text(page.toString());
    }
}
