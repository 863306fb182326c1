package org.intergreen.audit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** A report for programs to read. */
public final class ReportJson {
    private static final int VERSION = 1;

    private final JsonGenerator json;

    private ReportJson(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Report report, PrintWriter out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            new ReportJson(json).report(report);
        }
        out.println();
    }

    private void report(Report report) throws IOException {
        json.writeStartObject();
        json.writeNumberField("version", VERSION);
        json.writeStringField("site", report.site());
        json.writeStringField("log", report.log());
        word("format", report.format());
        word("outcome", report.outcome());
        json.writeNumberField("violations", report.violations());
        texts("doubts", report.doubts());
        texts("notes", report.notes());
        coverage(report.coverage());
        json.writeArrayFieldStart("summary");
        for (Report.Count count : report.summary()) {
            json.writeStartObject();
            word("rule", count.rule());
            texts("groups", count.groups());
            json.writeNumberField("count", count.count());
            json.writeNumberField("firstLine", count.firstLine());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("findings");
        for (Report.Finding finding : report.findings()) {
            json.writeStartObject();
            json.writeStringField("time", finding.time());
            json.writeNumberField("line", finding.line());
            word("rule", finding.rule());
            texts("groups", finding.groups());
            json.writeStringField("detail", finding.detail());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void coverage(Report.Coverage coverage) throws IOException {
        json.writeObjectFieldStart("coverage");
        json.writeStringField("from", coverage.from());
        json.writeStringField("to", coverage.to());
        json.writeNumberField("stepSeconds", BigDecimal.valueOf(coverage.stepMs(), 3));
        json.writeNumberField("judgedSeconds", BigDecimal.valueOf(coverage.judgedMs(), 3));
        json.writeNumberField("changes", coverage.changes());
        texts("neverChanged", coverage.neverChanged());
        json.writeNumberField("skippedCount", coverage.skippedCount());
        json.writeArrayFieldStart("skipped");
        for (Report.Skipped skipped : coverage.skipped()) {
            json.writeStartObject();
            json.writeStringField("from", skipped.from());
            json.writeStringField("to", skipped.to());
            json.writeNumberField("line", skipped.line());
            json.writeStringField("reason", skipped.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void word(String field, Enum<?> value) throws IOException {
        json.writeStringField(field, value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    private void texts(String field, List<String> values) throws IOException {
        json.writeFieldName(field);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
