package dev.sluice.xslt;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.xslt.call.CallerContext;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.saxon.FunctionCrash;
import dev.sluice.xslt.saxon.ResultEvents;
import dev.sluice.xslt.saxon.TreeInput;
import dev.sluice.xslt.state.FilterContext;
import dev.sluice.xslt.state.StreamState;
import dev.sluice.xslt.trace.InstrumentedStylesheet;
import dev.sluice.xslt.trace.TransformationTracer;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.xml.transform.SourceLocator;
import javax.xml.transform.TransformerException;
import javax.xml.transform.sax.TransformerHandler;
import net.sf.saxon.Controller;
import net.sf.saxon.event.ReceivingContentHandler;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.instruct.TerminationException;
import net.sf.saxon.jaxp.TemplatesImpl;
import net.sf.saxon.jaxp.TransformerImpl;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.trans.XsltController;
import net.sf.saxon.value.DateTimeValue;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXException;

/** The transformation of one batch of records. It collects a document, and transforms it when that ends. */
public final class BatchTransformation {

    private final Stylesheet stylesheet;
    private final EventSink out;
    private final RecordTracker tracker;
    private final TreeInput input;

    /** Receives the result, unless the transformation is traced. */
    private final ResultEvents result;

    private final StreamState state;
    private final Cancellation cancellation;
    private int inputDepth;
    private int deepestInput;
    private int outputDepth;
    private boolean outputOpen;
    private boolean madeRecords;

    BatchTransformation(
            Stylesheet stylesheet,
            FilterContext filter,
            Optional<TransformationTracer> tracer,
            Cancellation cancellation,
            EventSink out) {
        this.stylesheet = stylesheet;
        this.out = out;
        state = filter.state();
        this.cancellation = cancellation;
        Optional<InstrumentedStylesheet> traced = tracer.flatMap(
                wanted -> stylesheet.instrumentedFor(wanted, filter.state().documents(), cancellation));
        TransformerImpl transformer = (TransformerImpl)
                new TemplatesImpl(traced.map(InstrumentedStylesheet::executable).orElse(stylesheet.executable()))
                        .newTransformer();
        XsltController controller = transformer.getUnderlyingController();
        tracker = new RecordTracker(controller);
        Calls calls = new Calls(filter, tracer);
        ResourceSandbox sandbox =
                new ResourceSandbox(stylesheet.trust(), hint -> out.report(hint.about(tracker.current())));

        transformer.setErrorListener(calls);
        transformer.setURIResolver(sandbox);
        controller.setUnparsedTextURIResolver(sandbox);
        controller.setTraceListener(tracker);
        controller.setMessageFactory(() -> new MessageReceiver(controller.makePipelineConfiguration(), calls));
        pinClock(controller, filter.state().environment().clock());
        result = new ResultEvents(controller.makePipelineConfiguration(), this::produce);
        TransformerHandler handler = transformer.newTransformerHandler();
        handler.setResult(traced.map(
                        code -> tracer.orElseThrow().attach(code, controller, new SaxToEvents(this::produce)))
                .orElse(result));
        input = new TreeInput((ReceivingContentHandler) handler);
    }

    /** The machine's own zone is not the server's, so the standard clock functions see UTC. */
    static void pinClock(Controller controller, Clock clock) {
        try {
            controller.setCurrentDateTime(DateTimeValue.fromZonedDateTime(
                    clock.instant().truncatedTo(ChronoUnit.MILLIS).atZone(ZoneOffset.UTC)));
        } catch (XPathException e) {
            throw new IllegalStateException("A time in UTC has a zone", e);
        }
    }

    /**
     * @param source the input records from which the event comes
     * @throws PartFailure if the stylesheet fails, or something downstream does
     */
    public void accept(XmlEvent event, @Nullable RecordRange source) {
        if (event instanceof StartElement && inputDepth++ == 1) {
            tracker.addRecord(source);
        } else if (event instanceof EndElement) {
            inputDepth--;
        }
        deepestInput = Math.max(deepestInput, inputDepth);
        if (event instanceof EndDocument && deepestInput > LargeStack.USUAL_DEPTH) {
            LargeStack.run(() -> transform(event));
        } else if (event instanceof EndDocument) {
            transform(event);
        } else {
            send(event);
        }
    }

    private void transform(XmlEvent end) {
        CurrentEvaluation.of(CurrentEvaluation.Purpose.TRANSFORMING, stylesheet.modules(), cancellation)
                .where(ResourceSandbox.RUN, state)
                .run(() -> send(end));
    }

    private void send(XmlEvent event) {
        try {
            input.send(event);
        } catch (SAXException | XPathException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw fail(e);
        }
    }

    /** The input records collected so far, if any. */
    public @Nullable RecordRange batch() {
        return tracker.batch();
    }

    /** Whether its result has had any element inside a root. */
    public boolean madeRecords() {
        return madeRecords;
    }

    private void produce(XmlEvent event) {
        switch (event) {
            case StartElement _ -> {
                if (outputDepth++ == 1) {
                    madeRecords = true;
                    RecordRange source = tracker.current();
                    state.effectListener()
                            .wroteRecord(() -> stylesheet.templates().at(result.instruction()), source);
                    out.accept(new RecordMark(source));
                }
            }
            case EndElement _ -> outputDepth--;
            case TextEvent _ when outputDepth <= 1 -> out.accept(new RecordMark(tracker.current()));
            case StartDocument _, EndDocument _ -> {
                outputOpen = event instanceof StartDocument;
                out.accept(new RecordMark(tracker.batch()));
            }
            default -> {}
        }
        out.accept(event);
    }

    private RuntimeException fail(Throwable thrown) {
        for (Throwable cause = thrown;
                cause != null;
                cause = cause instanceof UncheckedXPathException unchecked
                        ? unchecked.getXPathException()
                        : cause.getCause()) {
            switch (cause) {
                case CancellationException cancelled -> throw cancelled;
                case UncheckedIOException unwritable -> throw unwritable;
                case PartFailure _ -> {
                    return endOutput();
                }
                case TerminationException _ -> {
                    return stop();
                }
                case FunctionCrash crash -> {
                    return stop(crash.fault()
                            .orElseGet(() -> XsltCodes.FAILED.fatal(MessageText.sentence(crash.getMessage())))
                            .about(tracker.current()));
                }
                case StackOverflowError _ -> {
                    return stop(XsltCodes.FAILED
                            .fatal("The stylesheet recurses too deeply, perhaps without end.")
                            .about(tracker.current()));
                }
                case OutOfMemoryError _ -> {
                    return stop(SizeLimits.outOfMemory().about(tracker.current()));
                }
                case XPathException failure
                when !(failure.getCause() instanceof PartFailure) -> {
                    // Saxon turns whatever a resolver throws into an error of its own.
                    cancellation.check(stylesheet
                            .modules()
                            .placeOf(
                                    failure.getLocator() == null
                                            ? 0
                                            : failure.getLocator().getLineNumber(),
                                    0));
                    return stop(describe(failure));
                }
                default -> {}
            }
        }
        // Saxon's own checks reject some events that filters can make, such as an end tag with no start.
        return stop(XsltCodes.FAILED
                .fatal("Saxon failed: " + stylesheet.modules().reword(thrown.toString()))
                .about(tracker.batch()));
    }

    private Diagnostic describe(XPathException failure) {
        Diagnostic fault = locate(XsltCodes.FAILED.fatal(stylesheet.modules().reword(failure.getMessage())), failure);
        Optional<String> called = SaxonMessage.of(failure).functionGivenWrongCount();
        if (called.isPresent()
                && stylesheet.pitfalls().calledFunctions().stream()
                        .anyMatch(function -> function.name().equals(called.get()))) {
            out.report(locate(FunctionCodes.ARGUMENT_ABSENT.hint(fault.message()), failure));
        }
        return fault;
    }

    private Diagnostic locate(Diagnostic diagnostic, TransformerException fault) {
        SourceLocator locator = fault.getLocator();
        XPathContext context = fault instanceof XPathException saxon ? saxon.getXPathContext() : null;
        return diagnostic
                .about(context == null ? tracker.current() : tracker.recordsAt(context))
                .at(stylesheet.modules().placeOf(locator == null ? 0 : locator.getLineNumber(), 0));
    }

    private PartFailure stop(Diagnostic reason) {
        out.report(reason);
        return stop();
    }

    private PartFailure stop() {
        out.accept(new RecordMark(tracker.current()));
        return endOutput();
    }

    /** Ends the output document after a failure. What was produced before that has already gone downstream. */
    private PartFailure endOutput() {
        if (outputOpen) {
            outputOpen = false;
            out.accept(new EndDocument());
        }
        return new PartFailure();
    }

    /** Receives what functions, messages and Saxon itself report during this transformation. */
    @NonNullByDefault
    private final class Calls implements CallerContext, TransformationTracer.Holder {
        private final FilterContext filter;
        private final Optional<TransformationTracer> tracer;

        Calls(FilterContext filter, Optional<TransformationTracer> tracer) {
            this.filter = filter;
            this.tracer = tracer;
        }

        @Override
        public Optional<TransformationTracer> tracer() {
            return tracer;
        }

        @Override
        public FilterContext filter() {
            return filter;
        }

        @Override
        public @Nullable RecordRange recordsAt(XPathContext context) {
            return tracker.recordsAt(context);
        }

        @Override
        public void report(Diagnostic diagnostic, XPathContext context, int line) {
            Diagnostic placed = diagnostic.place() == null ? diagnostic.at(placeOf(line)) : diagnostic;
            out.report(placed.inPart(Diagnostic.NO_PART).from(null).about(recordsAt(context)));
        }

        @Override
        public void lookupMissed(XPathContext context, int line) {
            stylesheet.pitfalls().whenLookupMissesAt(line).ifPresent(hint -> report(hint, context, line));
        }

        @Override
        @NonNullByDefault({})
        public void warning(TransformerException warning) {
            out.report(locate(XsltCodes.WARNING.warning(stylesheet.modules().reword(warning.getMessage())), warning));
        }

        @Override
        public SourceLocation placeOf(int line) {
            return stylesheet.modules().placeOf(line, 0);
        }
    }
}
