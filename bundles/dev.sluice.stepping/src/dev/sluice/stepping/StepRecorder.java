package dev.sluice.stepping;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.PropertyValue;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.XmlText;
import dev.sluice.parsers.reader.EncodingDetector;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.run.RunLog;
import dev.sluice.stepping.Step.Kind;
import dev.sluice.stepping.Step.Pane;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Records what passes along each link of a pipeline during one step, and formats it for the panes. */
final class StepRecorder implements LinkObserver {
    private final Pipeline pipeline;
    private final Map<String, List<XmlEvent>> events = new HashMap<>();
    private final Map<String, Written> written = new HashMap<>();

    private final Predicate<RecordRange> wanted;
    private RunLog log = new RunLog(DiagnosticLog.DISCARD);

    /** @param wanted chooses the records of the output by where they come from */
    StepRecorder(Pipeline pipeline, Predicate<RecordRange> wanted) {
        this.pipeline = pipeline;
        this.wanted = wanted;
    }

    @Override
    public void attach(RunContext run) {
        log = run.log();
    }

    private boolean isWanted() {
        RecordRange source = log.records();
        return source == null || wanted.test(source);
    }

    @Override
    public XmlSink onEvents(PipelineElement from, XmlSink next) {
        List<XmlEvent> seen = new ArrayList<>();
        events.put(from.id(), seen);
        return new XmlSink() {
            private int depth;
            private boolean keeping;

            @Override
            public void accept(XmlEvent event) {
                boolean inRoot = depth == 1 && !(event instanceof EndElement);
                keeping = depth > 1 ? keeping : !inRoot || isWanted();
                depth = event instanceof StartDocument
                        ? 0
                        : depth + (event instanceof StartElement ? 1 : event instanceof EndElement ? -1 : 0);
                if (keeping) {
                    seen.add(event);
                }
                next.accept(event);
            }
        };
    }

    @Override
    public ItemSink onItems(PipelineElement from, ItemSink next) {
        written.put(from.id(), new Written(next));
        return written.get(from.id());
    }

    /** Records the parser's output, for a step whose pipeline did not start. */
    void recordParser(PipelineElement parser, List<XmlEvent> parsed) {
        events.put(parser.id(), parsed);
    }

    Map<String, Step.Panes> panes(OpenPipeline open, String rawRecord) {
        Map<String, Step.Panes> panes = new HashMap<>();
        add(pipeline.source(), Pane.RAW, open, rawRecord, panes);
        return panes;
    }

    private void add(
            PipelineElement element, Pane input, OpenPipeline open, String rawRecord, Map<String, Step.Panes> panes) {
        Pane output = switch (element.role()) {
            case SOURCE -> new Pane(Kind.TEXT, rawRecord);
            case READER ->
                new Pane(Kind.TEXT, open.readAlone(element, input.kind() == Kind.RAW ? rawRecord : input.text()));
            case PARSER, FILTER ->
                new Pane(Kind.XML, XmlText.indented(events.get(element.id())), List.copyOf(events.get(element.id())));
            case WRITER -> written.get(element.id()).pane(element);
            case APPENDER -> input;
        };
        panes.put(element.id(), new Step.Panes(input, output, open.codeOf(element)));
        element.children()
                .forEach(child -> add(
                        child, // A reader that changes nothing leaves the raw text, with all that lies round the
                        // record.
                        element.role() == ElementRole.SOURCE
                                        || input.kind() == Kind.RAW
                                                && output.text().equals(rawRecord)
                                                && child.role() == ElementRole.PARSER
                                ? Pane.RAW
                                : output,
                        open,
                        rawRecord,
                        panes));
    }

    private final class Written implements ItemSink {
        private final ItemSink next;
        private final ByteArrayOutputStream items = new ByteArrayOutputStream();
        private byte[] header = {};
        private byte[] footer = {};

        Written(ItemSink next) {
            this.next = next;
        }

        @Override
        public void frame(byte[] newHeader, byte[] newFooter) {
            header = newHeader;
            footer = newFooter;
            next.frame(header, footer);
        }

        @Override
        public void write(byte[] bytes) {
            if (isWanted()) {
                items.writeBytes(bytes);
            }
            next.write(bytes);
        }

        @Override
        public void endItem() {
            next.endItem();
        }

        Pane pane(PipelineElement writer) {
            if (items.size() == 0) {
                return Pane.EMPTY;
            }
            Charset charset = writer.values().get("encoding") instanceof PropertyValue.Str name
                    ? EncodingDetector.named(name.value()).orElse(UTF_8)
                    : UTF_8;
            return new Pane(
                    writer.type() == ElementCatalogue.XML_WRITER ? Kind.XML : Kind.TEXT,
                    new String(header, charset) + items.toString(charset) + new String(footer, charset));
        }
    }
}
