package dev.sluice.ui.tests;

import dev.sluice.application.session.RecordMove;
import dev.sluice.application.session.SteppingSession;
import dev.sluice.application.session.SteppingSource;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.SampleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures stepping on a workload of a splitter, a stylesheet and a million lines of CSV. {@code releng/benchmark} runs it. */
class SteppingBenchmark {
    private static final Path WORKLOAD = Path.of(System.getenv("SLUICE_WORKLOAD"));
    private static final int SMALL = 10_000;
    private static final int EDITS = 10;

    private final SteppingSession session = PlatformUI.getWorkbench().getService(SteppingSession.class);
    private StyledText output;
    private int edits;

    @Test
    void measure(@TempDir Path folder) throws IOException, CoreException {
        WorkbenchDriver.waitUntil("the first start", () -> session.step().isPresent() && !session.isRunning());
        output = WorkbenchDriver.inView(ViewIds.OUTPUT, StyledText.class).getFirst();
        writeProject(folder);
        OpenProject project = WorkbenchDriver.projects().open(folder);
        WorkbenchDriver.waitUntil("the project", () -> project.saved().isPresent());
        Stopwatch.rest(2000);
        List<SampleFolder> samples = SampleFolder.allOf(project);

        Stopwatch.print("Open the sample until record 1 shows", open(samples.getFirst()));
        long start = System.nanoTime();
        Stopwatch.print(
                "Longest block of the UI thread during the whole-sample run",
                Stopwatch.longestBlockUntil(() -> !session.isRunning()));
        Stopwatch.print("The whole-sample run", (System.nanoTime() - start) / 1e6);
        measureSteps();
        List<Double> outputs = new ArrayList<>();
        for (int edit = 0; edit < EDITS; edit++) {
            outputs.add(edit());
            Stopwatch.rest(1000);
        }
        Stopwatch.printSpread("From the pause after an edit to this record's new output", outputs);

        WorkbenchDriver.page().closeAllEditors(false);
        open(samples.getLast());
        List<Double> verdicts = new ArrayList<>();
        for (int edit = 0; edit < EDITS; edit++) {
            Stopwatch.longestBlockUntil(() -> !session.isRunning());
            Stopwatch.rest(300);
            // The totals may be complete, and so painted for the last time, just before the run ends.
            verdicts.add(edit() + Stopwatch.until(() -> {}, this::showsAllChanged));
        }
        Stopwatch.printSpread("The same, to fresh verdicts for 10,000 records", verdicts);
        WorkbenchDriver.page().closeAllEditors(false);
        WorkbenchDriver.projects().close(project);
    }

    private double open(SampleFolder sample) {
        return Stopwatch.untilPainted(
                () -> session.open(new SteppingSource(sample.project().folder(), sample.folder())),
                () -> session.step().isPresent() && output.getText().contains("<Event>"),
                output);
    }

    private void measureSteps() {
        int count = session.plan().orElseThrow().index().count();
        Random random = new Random(1);
        List<Double> all = new ArrayList<>();
        List<Double> first = new ArrayList<>();
        List<Double> last = new ArrayList<>();
        for (int round = 0; round < 100; round++) {
            int record = 2 + random.nextInt(count - 3);
            all.add(move(new RecordMove.To(new RecordId(1, record)), record));
            all.add(move(RecordMove.Along.FORWARD, record + 1));
            all.add(move(RecordMove.Along.BACK, record));
            first.add(move(RecordMove.Along.FIRST, 1));
            last.add(move(RecordMove.Along.LAST, count));
        }
        Stopwatch.print("Step or jump, 95th percentile", Stopwatch.percentile(all, 95));
        Stopwatch.print("Jump to the first record, 95th percentile", Stopwatch.percentile(first, 95));
        Stopwatch.print("Jump to the last record, 95th percentile", Stopwatch.percentile(last, 95));
    }

    private double move(RecordMove move, int record) {
        Stopwatch.rest(60);
        return Stopwatch.untilPainted(
                () -> session.move(move), () -> session.record().record() == record, output);
    }

    /** The pause for which the workbench waits is not counted. */
    private double edit() {
        String mark = "<Generator>" + ++edits + " ";
        return Stopwatch.untilPainted(
                        () -> ExampleFixture.replace("<Generator>", mark),
                        () -> output.getText().contains(mark),
                        output)
                - OpenProjects.PAUSE_MILLIS;
    }

    private boolean showsAllChanged() {
        return !session.isRunning()
                && WorkbenchDriver.inView(ViewIds.RECORDS, ToolBar.class).stream()
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .anyMatch(item -> item.getText().equals("10,000 changed"));
    }

    private static void writeProject(Path folder) throws IOException {
        Document splitter = Document.of(
                        DocumentRef.derived(DocumentType.TEXT_CONVERTER, "Splitter", ""),
                        JsonObject.EMPTY.with("converterType", "DATA_SPLITTER"))
                .withText(Files.readString(WORKLOAD.resolve("splitter.xml")));
        Document stylesheet = Document.of(DocumentRef.derived(DocumentType.XSLT, "Events", ""), JsonObject.EMPTY)
                .withText(Files.readString(WORKLOAD.resolve("events.xsl")));
        Document pipeline = new PipelineChain()
                .then("dsParser", "DSParser")
                .set("textConverter", new PropertyValue.Entity(splitter.ref()))
                .then("splitFilter", "SplitFilter")
                .set("splitCount", new PropertyValue.Int(100))
                .then("translationFilter", "XSLTFilter")
                .set("xslt", new PropertyValue.Entity(stylesheet.ref()))
                .then("schemaFilter", "SchemaFilter")
                .set("schemaGroup", new PropertyValue.Str("EVENTS"))
                .then("recordOutputFilter", "RecordOutputFilter")
                .then("xmlWriter", "XMLWriter")
                .set("indentOutput", new PropertyValue.Bool(true))
                .then("streamAppender", "StreamAppender")
                .set("streamType", new PropertyValue.Str("Events"))
                .toDocument(DocumentRef.derived(DocumentType.PIPELINE, "Main", ""));
        Files.createDirectories(folder.resolve("content"));
        for (Map.Entry<String, byte[]> file : new PackWriter(List.of(splitter, stylesheet, pipeline), PackFormat.V2)
                .files()
                .entrySet()) {
            Files.write(folder.resolve("content").resolve(file.getKey()), file.getValue());
        }
        Files.writeString(
                folder.resolve("sluice.json"),
                Json.pretty(JsonObject.EMPTY
                        .with("format", 1)
                        .with("libraries", List.of(new JsonValue.Str(System.getenv("SLUICE_SCHEMAS"))))));
        try (Stream<String> lines = Files.lines(WORKLOAD.resolve("input.csv"))) {
            writeSample(
                    folder.resolve("samples/small"),
                    Files.write(
                            folder.resolve("small.csv"), lines.limit(SMALL + 1).toList()));
        }
        writeSample(folder.resolve("samples/big"), WORKLOAD.resolve("input.csv"));
    }

    private static void writeSample(Path folder, Path input) throws IOException {
        Files.writeString(
                Files.createDirectories(folder).resolve("sample.json"),
                Json.pretty(JsonObject.EMPTY
                        .with("pipeline", "Main")
                        .with(
                                "meta",
                                JsonObject.EMPTY.with("System", "Waterworks").with("Environment", "Test"))
                        .with("parts", List.of(JsonObject.EMPTY.with("input", input.toString())))));
    }
}
