package dev.sluice.ui.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.ui.workspace.OpenProjects;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** Measures the editor on a stylesheet of 5,000 lines, made by repeating the example's templates. {@code releng/benchmark} runs it. */
class EditingBenchmark extends ExampleFixture {
    private static final int LINES = 5000;
    private static final int ROUNDS = 25;
    /** The first rounds, before the JVM has compiled the code, are told apart. */
    private static final int COLD = 5;

    @Test
    void measure() {
        String text = source().get();
        String template = text.substring(
                text.indexOf("<xsl:template name=\"request\">"), text.indexOf("<xsl:template match=\"records\">"));
        List<Integer> copies = IntStream.range(0, LINES / (int) template.lines().count() + 10)
                .boxed()
                .toList();
        replace(
                "<xsl:template match=\"records\">",
                copies.stream()
                                .map(copy -> template.replace("\"request\"", "\"request" + copy + "\""))
                                .collect(joining())
                        + "<xsl:template match=\"records\">");
        replace(
                "<xsl:call-template name=\"request\"/>",
                "<xsl:choose>"
                        + copies.stream()
                                .map(copy -> "<xsl:when test=\"data[@name = 'size']/@value = '" + copy
                                        + "'\"><xsl:call-template name=\"request" + copy + "\"/></xsl:when>\n")
                                .collect(joining())
                        + "<xsl:otherwise><xsl:call-template name=\"request\"/></xsl:otherwise></xsl:choose>");
        assertTrue(source().getNumberOfLines() >= LINES);
        WorkbenchDriver.page().saveEditor(editor(), false);
        Stopwatch.rest(5000);
        StyledText widget = editorWidget();

        List<Double> problems = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            String name = "absent" + round;
            problems.add(Stopwatch.until(
                    () -> replace("select=\"$status\"", "select=\"$" + name + "\""),
                    () -> WorkbenchDriver.annotationsOf(editor(), "error").contains(name)));
            replace("$" + name, "$status");
            Stopwatch.rest(1500);
        }
        print(
                "From the pause after an edit to its underline",
                problems.stream().map(time -> time - OpenProjects.PAUSE_MILLIS).toList());
        print("Completion of an output element", completions("<ResponseCode>"));
        print("Completion in XPath", completions("data[@name = 'url']"));

        List<Double> keys = new ArrayList<>();
        editor().selectAndReveal(source().get().indexOf("<ResponseCode>", source().getLength() / 2), 0);
        for (char key : "<Data Name=\"gate\" Value=\"north\">\n".repeat(5).toCharArray()) {
            keys.add(Stopwatch.until(
                    () -> WorkbenchDriver.press(widget, SWT.NONE, key == '\n' ? SWT.CR : key), () -> true));
            Stopwatch.rest(80);
        }
        Stopwatch.printSpread("A keystroke", keys);
    }

    private static void print(String measure, List<Double> times) {
        Stopwatch.printSpread(measure, times.subList(COLD, ROUNDS));
        Stopwatch.print(measure + ": worst while cold", Stopwatch.percentile(times.subList(0, COLD), 100));
    }

    private List<Double> completions(String before) {
        List<Double> times = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            // An edit makes the analysis start afresh, as it does while typing.
            replace("<Generator>", "<Generator>.");
            editor().selectAndReveal(source().get().indexOf(before, source().getLength() / 2), 0);
            StyledText widget = editorWidget();
            times.add(Stopwatch.until(
                    () -> WorkbenchDriver.press(widget, SWT.MOD1, ' '),
                    () -> WorkbenchDriver.visible(Table.class)
                            .anyMatch(table -> table.getShell() != widget.getShell() && table.getItemCount() > 1)));
            WorkbenchDriver.press(widget, SWT.NONE, SWT.ESC);
            Stopwatch.rest(1500);
        }
        return times;
    }
}
