package dev.sluice.runner;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.testing.TestResult;
import java.util.List;
import java.util.Locale;

/** Results as CI servers read them. */
final class JUnitReport {
    private JUnitReport() {}

    static String of(String suite, List<TestResult> results) {
        long errors = results.stream()
                .filter(result -> !result.passed() && result.differences().isEmpty())
                .count();
        long failures = results.stream()
                .filter(result -> !result.differences().isEmpty())
                .count();
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"%d\">\n%s</testsuite>\n"
                .formatted(
                        escape(suite),
                        results.size(),
                        failures,
                        errors,
                        results.stream().map(result -> caseOf(suite, result)).collect(joining()));
    }

    private static String caseOf(String suite, TestResult result) {
        String start = String.format(
                Locale.ROOT,
                "  <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\"",
                escape(suite),
                escape(result.name()),
                result.time().toMillis() / 1000.0);
        return result.passed()
                ? start + "/>\n"
                : "%1$s>\n    <%2$s message=\"%3$s\">%4$s</%2$s>\n  </testcase>\n"
                        .formatted(
                                start,
                                result.differences().isEmpty() ? "error" : "failure",
                                escape(result.reasons().getFirst()),
                                result.reasons().stream()
                                        .map(JUnitReport::escape)
                                        .collect(joining("\n")));
    }

    /** XML 1.0 cannot hold control characters even as references. */
    private static String escape(String text) {
        return XmlEscaper.attribute(MessageText.visible(text).replaceAll("[\\uFFFE\\uFFFF]", "\uFFFD"));
    }
}
