package dev.sluice.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.LoaderSetting;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.tape.EventSink;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.reader.EncodingDetector;
import dev.sluice.parsers.reader.ParserInput;
import dev.sluice.pipeline.element.SplitFilter;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.stage.CompilationCache;
import dev.sluice.pipeline.stage.Stage;
import dev.sluice.xslt.state.EffectListener;
import dev.sluice.xslt.state.StreamState;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A pipeline whose stages have been made for one run, on one thread. A whole run reads each part straight into the
 * filters; stepping does the two halves apart, with a tape between them.
 */
public final class OpenPipeline {
    private static final int COPY_BLOCK = 65_536;

    private final Pipeline pipeline;
    private final RunContext run;
    private final LinkObserver observer;
    private final StageAssembly assembly;

    OpenPipeline(Pipeline pipeline, RunContext run, CompilationCache compiled, LinkObserver observer) {
        this.pipeline = pipeline;
        this.run = run;
        this.observer = observer;
        assembly = new StageAssembly(pipeline, run, compiled, observer);
    }

    /** How many ancestors a record has: as the first {@code SplitFilter} says, but at least 1. */
    public static int recordDepthBelow(PipelineElement parser) {
        return parser.downwards()
                .filter(element -> element.type() == SplitFilter.TYPE)
                .findFirst()
                .map(split -> Math.max(split.get(SplitFilter.DEPTH), 1))
                .orElse(1);
    }

    public RunContext run() {
        return run;
    }

    private Stage stageOf(PipelineElement element) {
        return assembly.stageOf(element);
    }

    /** The stylesheet or converter that an element runs. It is known once the element has been started, even if that failed. */
    public Optional<Document> codeOf(PipelineElement element) {
        return stageOf(element).code();
    }

    /** Whether what it does to a record can depend on the records before. */
    public boolean remembers() {
        return pipeline.elements().stream().map(this::stageOf).anyMatch(Stage::remembers);
    }

    /** Starts elements in order, and stops at the first to refuse. */
    public boolean start(List<PipelineElement> elements) {
        for (PipelineElement element : elements) {
            try {
                stageOf(element).start();
            } catch (Refusal refusal) {
                refusal.reasons()
                        .forEach(reason -> run.log()
                                .of(element.id())
                                .report(
                                        reason.place() == null
                                                ? reason.at(pipeline.document().place())
                                                : reason));
                return false;
            }
        }
        return true;
    }

    /** The name of the encoding of this run's data. */
    public String encoding() throws Refusal {
        StreamState state = run.state();
        String type = state.stream().type();
        Optional<String> named = type.equals(LoaderSetting.CONTEXT)
                ? state.feedField("contextEncoding")
                : type.startsWith("Raw") ? state.feedField("encoding") : Optional.empty();
        if (named.isPresent() && EncodingDetector.named(named.get()).isEmpty()) {
            throw new Refusal(ParserCodes.ENCODING_UNSUPPORTED.fatal(
                    "The feed " + state.stream().feed() + " has the encoding " + MessageText.quote(named.get())
                            + ", which does not exist."));
        }
        return named.orElse(UTF_8.name());
    }

    public void startPart(int number) {
        run.state().startPart(number);
        run.log()
                .startPart(
                        number,
                        SourceLocation.inFile(
                                run.state().stream().part(number).data().label()));
    }

    /**
     * Sends the current part down every branch, each of which reads its own copy.
     *
     * @return whether all of them reached its end
     */
    boolean process(String encoding, int threads) throws IOException {
        boolean complete = true;
        for (PipelineElement element : pipeline.elements()) {
            boolean copies = element.role() == ElementRole.APPENDER
                    && pipeline.pathTo(element.id()).stream().noneMatch(above -> above.role() == ElementRole.PARSER);
            if (element.role() == ElementRole.PARSER || copies) {
                EventPlayer player = new EventPlayer(run, element, assembly.outletOf(element));
                boolean read = stoppably().call(() -> feed(player, element, encoding, threads));
                player.reportLoss();
                if (!read && !player.hasStopped()) {
                    run.log().takePending();
                }
                complete &= read && !player.hasStopped();
            }
        }
        return complete;
    }

    /** Sends events to the filters in a way that can be cancelled, even inside a schema's slow pattern. */
    private ScopedValue.Carrier stoppably() {
        return CurrentCancellation.of(run.state().cancellation());
    }

    private boolean feed(EventPlayer player, PipelineElement last, String encoding, int threads) throws IOException {
        Optional<BatchLookahead.Route> route = BatchLookahead.Route.of(last, this::stageOf)
                .filter(_ -> run.state().effectListener() == EffectListener.NONE
                        && pipeline.pathTo(last.id()).stream()
                                .map(this::stageOf)
                                .noneMatch(Stage::reportsTotals));
        if (route.isEmpty()) {
            return read(last, encoding, player, reading -> player.onFailure(reading::finish));
        }
        if (threads == 1) {
            return read(last, encoding, player, _ -> {});
        }
        try (BatchLookahead ahead =
                new BatchLookahead(route.get(), player, threads, run.state().cancellation())) {
            try {
                boolean whole = read(last, encoding, ahead, _ -> {});
                ahead.flush();
                return whole;
            } catch (IOException unreadable) {
                ahead.flush();
                throw unreadable;
            }
        }
    }

    /**
     * Reads the current part through a parser and the readers above it, and sends nothing further.
     *
     * @return whether the parser reached the end
     */
    public boolean parse(PipelineElement parser, String encoding, EventSink sink, Consumer<CharSequence> rawText)
            throws IOException {
        return read(parser, encoding, sink, reading -> reading.copyRawTextTo(rawText));
    }

    /** What a reader makes of one record's text alone. A byte-order mark has already gone from that. */
    public String readAlone(PipelineElement reader, String text) {
        if (reader.type().name().equals(ElementType.BYTE_READER) || !(stageOf(reader) instanceof Stage.OfInput stage)) {
            return text;
        }
        StringWriter result = new StringWriter();
        try {
            stage.filter(new ParserInput.Characters(
                            new StringReader(text),
                            new ParseContext(
                                    SourceLocation.inFile(""),
                                    1,
                                    _ -> {},
                                    run.state().cancellation())))
                    .text()
                    .transferTo(result);
        } catch (IOException | ParseCrash shownInTheLog) {
            // The reader's output up to the failure is still worth showing.
        }
        return result.toString();
    }

    /**
     * Sends events that a parser once made to the filters below it.
     *
     * @return whether none of them failed
     */
    public boolean play(PipelineElement parser, Consumer<EventSink> tape) {
        EventPlayer player = new EventPlayer(run, parser, assembly.outletOf(parser));
        stoppably().run(() -> tape.accept(player));
        return !player.hasStopped();
    }

    private boolean read(PipelineElement last, String encoding, EventSink sink, Consumer<ParseContext> begun)
            throws IOException {
        ByteSource data = run.state().stream().part(run.state().part()).data();
        ParseContext reading = new ParseContext(
                SourceLocation.inFile(data.label()),
                recordDepthBelow(last),
                sink,
                run.state().cancellation());
        reading.showTo(observer.watchOf(last));
        begun.accept(reading);
        boolean whole = false;
        try (InputStream bytes = data.open()) {
            ParserInput input = new ParserInput.Bytes(bytes, encoding, reading);
            for (PipelineElement element : pipeline.pathTo(last.id())) {
                switch (stageOf(element)) {
                    case Stage.OfInput reader -> input = reader.filter(input);
                    case Stage.OfText parser -> parser.parse(input);
                    case Stage.OfItems appender -> copy(input, appender);
                    default -> throw new IllegalStateException(element.id() + " is above a parser");
                }
            }
            whole = true;
        } catch (ParseCrash crash) {
            crash.reportTo(reading);
        } catch (OutOfMemoryError e) {
            reading.report(SizeLimits.outOfMemory());
        } catch (PartFailure logged) {
            // The log already says why.
        }
        reading.finish();
        return whole;
    }

    private void copy(ParserInput input, ItemSink appender) throws IOException {
        OutputStream items = new OutputStream() {
            @Override
            public void write(int single) {
                appender.write(new byte[] {(byte) single});
            }

            @Override
            @NonNullByDefault({})
            public void write(byte[] bytes, int offset, int length) {
                appender.write(Arrays.copyOfRange(bytes, offset, offset + length));
            }
        };
        try (OutputStream blocks = new BufferedOutputStream(items, COPY_BLOCK);
                Writer text = new OutputStreamWriter(blocks, UTF_8)) {
            if (input instanceof ParserInput.Bytes raw) {
                raw.bytes().transferTo(blocks);
            } else {
                input.text().transferTo(text);
            }
        }
        appender.endItem();
        run.totals().addItem();
    }

    public void endPart(boolean failed) {
        run.log().moveTo(null);
        pipeline.elements().forEach(element -> stageOf(element).endPart(failed));
        observer.partEnded(failed);
        run.log().endPart();
    }

    /** Lets the stages send what they have held back, and close their outputs. */
    public void finish() {
        for (PipelineElement element : pipeline.elements()) {
            try {
                stoppably().run(stageOf(element)::finish);
            } catch (PartFailure logged) {
                // The elements below still have outputs to close.
            }
        }
    }
}
