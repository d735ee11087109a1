package dev.sluice.application.session.trace;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.language.SplitterCaptures;
import dev.sluice.stepping.trace.InvalidWrite;
import dev.sluice.stepping.trace.NodeOrigin;
import dev.sluice.stepping.trace.RecordTrace;
import dev.sluice.syntax.xml.NodeLocator;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What is highlighted in the panes: the origin of an output node, or what the code at the caret wrote or captured. */
public final class PaneHighlights {
    /**
     * @param nodes by pipeline element, nodes of its output
     * @param raw ranges of the step's raw excerpt
     * @param diverging the elements whose output is different when traced
     */
    public record Highlights(
            Map<String, Set<NodeAddress>> nodes, List<Range> raw, Optional<NodeOrigin> origin, List<String> diverging) {
        static final Highlights NONE = new Highlights(Map.of(), List.of(), Optional.empty(), List.of());

        /** Why the highlights may mislead. */
        public Optional<String> caution() {
            return diverging.isEmpty() ? Optional.empty() : Optional.of(cautionFor(diverging));
        }
    }

    /** @param document the UUID of a document, whose text was this at the time */
    private record Caret(String document, String text, int offset) {}

    private final TraceContext context;
    private final SupersedingTask finding;
    private final SupersedingTask following;
    private Highlights current = Highlights.NONE;
    /** Empty if the user has chosen something in a pane or a view since the caret last moved. */
    private Optional<Caret> followedCaret = Optional.empty();

    PaneHighlights(TraceContext context) {
        this.context = context;
        finding = context.session().addTask("Tracing a record");
        following = context.session().addTask("Following the caret");
    }

    static String cautionFor(List<String> diverging) {
        return "When traced, " + diverging.getFirst() + " gives other output, so this may not be what really happens.";
    }

    public Highlights current() {
        return current;
    }

    public SupersedingTask finding() {
        return finding;
    }

    public SupersedingTask following() {
        return following;
    }

    void restart() {
        following.cancel();
        finding.cancel();
        current = Highlights.NONE;
        context.marks().clear(EditorMarks.Kind.WRITER);
        followedCaret.ifPresent(this::follow);
    }

    /**
     * Finds where a node of an element's output comes from.
     *
     * @return false if there is no record to trace
     */
    public boolean trace(String element, NodeAddress node) {
        return trace(recordTrace -> Optional.of(recordTrace.originOf(element, node)));
    }

    /**
     * Finds where the node comes from that a schema complains of.
     *
     * @return false if there is no record to trace
     */
    public boolean trace(Diagnostic complaint) {
        return trace(recordTrace -> recordTrace.faults().stream()
                .filter(fault -> fault.message().message().equals(complaint.message()))
                .findFirst()
                .map(fault -> recordTrace.originOf(fault.element(), fault.address())));
    }

    private boolean trace(Function<RecordTrace, Optional<NodeOrigin>> question) {
        followedCaret = Optional.empty();
        Optional<StepTraces> traceable =
                context.traces().filter(traces -> traces.step().record().isPresent());
        traceable.ifPresent(traces -> finding.start(
                cancellation ->
                        highlightsOf(question.apply(traces.recordTrace(cancellation)), List.of(), traces, cancellation),
                found -> showOrigin(found, traces),
                _ -> show(Highlights.NONE)));
        return traceable.isPresent();
    }

    private void showOrigin(Highlights found, StepTraces traces) {
        show(found);
        context.marks().clear(EditorMarks.Kind.WRITER);
        found.origin.ifPresent(origin -> {
            InvalidWrite.blamedIn(origin)
                    .ifPresent(site -> context.pointAt(
                            EditorMarks.Kind.WRITER, traces.plan().documents(), site));
            addRaw(origin, traces);
        });
    }

    /** Finding the raw text takes a while far into a big sample, so it is added after the origin is shown. */
    private void addRaw(NodeOrigin origin, StepTraces traces) {
        finding.start(
                cancellation -> highlightsOf(
                        Optional.of(origin),
                        origin.fields().isEmpty()
                                ? List.of()
                                : origin.rawIn(
                                        traces.rawParse(cancellation),
                                        traces.step().record().orElseThrow()),
                        traces,
                        cancellation),
                this::show);
    }

    private static Highlights highlightsOf(
            Optional<NodeOrigin> origin, List<Range> raw, StepTraces traces, Cancellation cancellation)
            throws IOException {
        return new Highlights(
                origin.map(NodeOrigin::addresses).orElse(Map.of()),
                raw,
                origin,
                traces.recordTrace(cancellation).differencesFrom(traces.step()));
    }

    /** Highlights some of the raw excerpt, and nothing else. */
    public void highlightRaw(List<Range> raw) {
        followedCaret = Optional.empty();
        context.marks().clear(EditorMarks.Kind.WRITER);
        finding.cancel();
        show(new Highlights(Map.of(), raw, Optional.empty(), List.of()));
    }

    /** Highlights what the code at an editor's caret wrote or captured, in this step and the next ones. */
    public void followCaret(String document, String text, int offset) {
        followedCaret = Optional.of(new Caret(document, text, offset));
        followedCaret.ifPresent(this::follow);
    }

    private void follow(Caret caret) {
        context.traces()
                .ifPresent(traces ->
                        following.start(cancellation -> highlightsOf(caret, traces, cancellation), found -> {
                            // An origin stays while the user reads the code that it has led to.
                            if (followedCaret.isPresent()
                                    && (current.origin.isEmpty() || !found.equals(Highlights.NONE))) {
                                show(new Highlights(found.nodes, found.raw, current.origin, current.diverging));
                            }
                        }));
    }

    private static Highlights highlightsOf(Caret caret, StepTraces traces, Cancellation cancellation)
            throws IOException {
        Optional<Document> code = traces.plan()
                .documents()
                .find(caret.document())
                .filter(source -> source.text().equals(caret.text()));
        XmlTree tree = new XmlTree(code.map(Document::text).orElse(""));
        XmlNode node = tree.nodeAt(Math.min(caret.offset(), tree.text().length()));
        if (node.isDocument() || !node.children().isEmpty() && !node.startTag().surrounds(caret.offset())) {
            return Highlights.NONE;
        }
        SourceLocation place = code.orElseThrow().place().at(NodeLocator.positionOf(tree, node));
        if (traces.splitter()
                .filter(splitter -> splitter.uuid().equals(caret.document()))
                .isPresent()) {
            // Highlighting whole matches would hide the colours of their captures while a pattern is being typed.
            int group = SplitterCaptures.groupAt(tree, node, caret.offset());
            return group == 0 && !node.startTag().name().touches(caret.offset())
                    ? Highlights.NONE
                    : new Highlights(
                            Map.of(),
                            traces.rawParse(cancellation).capturesOf(place, group),
                            Optional.empty(),
                            List.of());
        }
        boolean traceable = code.get().type().equals(DocumentType.XSLT)
                && traces.step().record().isPresent();
        return traceable
                ? new Highlights(traces.recordTrace(cancellation).workOf(place), List.of(), Optional.empty(), List.of())
                : Highlights.NONE;
    }

    private void show(Highlights found) {
        current = found;
        context.listeners().fire();
    }
}
