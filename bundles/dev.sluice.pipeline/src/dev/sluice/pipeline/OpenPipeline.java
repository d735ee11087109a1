package dev.sluice.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.pipeline.Loader;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.Limits;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.stream.Data;
import dev.sluice.core.tape.EventSink;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.Reading;
import dev.sluice.parsers.reader.Encodings;
import dev.sluice.pipeline.element.SplitFilter;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.Role;
import dev.sluice.pipeline.run.Input;
import dev.sluice.pipeline.run.ItemSink;
import dev.sluice.pipeline.run.Run;
import dev.sluice.pipeline.run.Stage;
import dev.sluice.xslt.state.StreamState;
import dev.sluice.xslt.state.Witness;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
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
    private final Run run;
    private final Observer observer;
    private final Assembly assembly;

    OpenPipeline(Pipeline pipeline, Run run, Observer observer) {
        this.pipeline = pipeline;
        this.run = run;
        this.observer = observer;
        assembly = new Assembly(pipeline, run, observer);
    }

    /** How many ancestors a record has: as the first {@code SplitFilter} says, but at least 1. */
    public static int recordDepthBelow(Element parser) {
        return parser.downwards()
                .filter(element -> element.type() == SplitFilter.TYPE)
                .findFirst()
                .map(split -> Math.max(split.get(SplitFilter.DEPTH), 1))
                .orElse(1);
    }

    public Run run() {
        return run;
    }

    public Stage stageOf(Element element) {
        return assembly.stageOf(element);
    }

    /** Starts elements in order, and stops at the first to refuse. */
    public boolean start(List<Element> elements) {
        for (Element element : elements) {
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
        Optional<String> named = type.equals(Loader.CONTEXT)
                ? state.feedField("contextEncoding")
                : type.startsWith("Raw") ? state.feedField("encoding") : Optional.empty();
        if (named.isPresent() && Encodings.named(named.get()).isEmpty()) {
            throw new Refusal(ParserCodes.ENCODING_UNSUPPORTED.fatal(
                    "The feed " + state.stream().feed() + " has the encoding " + Words.quote(named.get())
                            + ", which does not exist."));
        }
        return named.orElse(UTF_8.name());
    }

    public void startPart(int number) {
        run.state().startPart(number);
        run.log()
                .startPart(
                        number,
                        Place.inFile(run.state().stream().part(number).data().label()));
    }

    /**
     * Sends the current part down every branch, each of which reads its own copy.
     *
     * @return whether all of them reached its end
     */
    boolean process(String encoding, int threads) throws IOException {
        boolean complete = true;
        for (Element element : pipeline.elements()) {
            boolean copies = element.role() == Role.APPENDER
                    && pipeline.pathTo(element.id()).stream().noneMatch(above -> above.role() == Role.PARSER);
            if (element.role() == Role.PARSER || copies) {
                Player player = new Player(run, element, assembly.outletOf(element));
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

    /** For whatever sends events to the filters, where a schema's pattern may meet them. */
    private ScopedValue.Carrier stoppably() {
        return CurrentCancellation.of(run.state().cancellation());
    }

    private boolean feed(Player player, Element last, String encoding, int threads) throws IOException {
        Optional<Lookahead.Route> route = Lookahead.Route.of(last, this::stageOf)
                .filter(_ -> run.state().witness() == Witness.NONE
                        && pipeline.pathTo(last.id()).stream()
                                .map(this::stageOf)
                                .noneMatch(Stage::reportsTotals));
        if (route.isEmpty()) {
            return read(last, encoding, player, reading -> player.onFailure(reading::finish));
        }
        if (threads == 1) {
            return read(last, encoding, player, _ -> {});
        }
        try (Lookahead ahead =
                new Lookahead(route.get(), player, threads, run.state().cancellation())) {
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
    public boolean parse(Element parser, String encoding, EventSink sink, Consumer<CharSequence> rawText)
            throws IOException {
        return read(parser, encoding, sink, reading -> reading.copyRawTextTo(rawText));
    }

    /**
     * Sends events that a parser once made to the filters below it.
     *
     * @return whether none of them failed
     */
    public boolean play(Element parser, Consumer<EventSink> tape) {
        Player player = new Player(run, parser, assembly.outletOf(parser));
        stoppably().run(() -> tape.accept(player));
        return !player.hasStopped();
    }

    private boolean read(Element last, String encoding, EventSink sink, Consumer<Reading> begun) throws IOException {
        Data data = run.state().stream().part(run.state().part()).data();
        Reading reading = new Reading(
                Place.inFile(data.label()),
                recordDepthBelow(last),
                sink,
                run.state().cancellation());
        reading.showTo(observer.watchOf(last));
        begun.accept(reading);
        boolean whole = false;
        try (InputStream bytes = data.open()) {
            Input input = new Input.Bytes(bytes, encoding, reading);
            for (Element element : pipeline.pathTo(last.id())) {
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
            reading.report(Limits.outOfMemory());
        } catch (PartFailure logged) {
            // The log already says why.
        }
        reading.finish();
        return whole;
    }

    private void copy(Input input, ItemSink appender) throws IOException {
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
            if (input instanceof Input.Bytes raw) {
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
        for (Element element : pipeline.elements()) {
            try {
                stoppably().run(stageOf(element)::finish);
            } catch (PartFailure logged) {
                // The elements below still have outputs to close.
            }
        }
    }
}
