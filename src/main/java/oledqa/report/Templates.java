package oledqa.report;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateNumberModel;
import freemarker.template.utility.DeepUnwrap;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import oledqa.verdict.Numbers;

/**
 * Fills the report's HTML templates, which escape every value that is put into them.
 *
 * <p>The templates call a record's components as methods. FreeMarker offers them as properties only
 * from a multi-release jar, which the shaded jar is not.
 */
final class Templates {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final Configuration FREEMARKER = configure();

  private Templates() {}

  static String fill(String template, Map<String, Object> model) {
    StringWriter html = new StringWriter();
    try {
      FREEMARKER.getTemplate(template).process(model, html);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("cannot fill " + template, e);
    }
    return html.toString();
  }

  private static Configuration configure() {
    Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
    freemarker.setClassForTemplateLoading(Templates.class, "");
    freemarker.setDefaultEncoding("UTF-8");
    freemarker.setLocale(Locale.ROOT);
    freemarker.setLocalizedLookup(false);
    freemarker.setNumberFormat("c");
    freemarker.setLogTemplateExceptions(false);
    freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    TemplateMethodModelEx figure =
        arguments -> figure(((TemplateNumberModel) arguments.get(0)).getAsNumber().doubleValue());
    freemarker.setSharedVariable("figure", figure);
    TemplateMethodModelEx when =
        arguments -> MINUTE.format((Instant) DeepUnwrap.unwrap((TemplateModel) arguments.get(0)));
    freemarker.setSharedVariable("when", when);
    return freemarker;
  }

  private static String figure(double value) {
    return Double.isFinite(value) ? Numbers.plain(value) : Double.toString(value);
  }
}
