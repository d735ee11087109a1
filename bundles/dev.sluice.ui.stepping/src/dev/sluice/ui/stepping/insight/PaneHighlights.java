package dev.sluice.ui.stepping.insight;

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
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.editors.overlay.EditorOverlays;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What is lit up in the panes: the origin of an output node, or what the code at the caret wrote or captured. */
public final class PaneHighlights {
    /**
     * @param spots by pipeline element, nodes of its output
     * @param raw in the step's raw excerpt
     * @param doubts the elements whose output is different when traced
     */
    public record Lit(
            Map<String, Set<NodeAddress>> spots, List<Range> raw, Optional<NodeOrigin> origin, List<String> doubts) {
        static final Lit NONE = new Lit(Map.of(), List.of(), Optional.empty(), List.of());
    }

    private final ExplanationModel insight;
    private final SupersedingJob finding = new SupersedingJob("Tracing a record");
    private final SupersedingJob following = new SupersedingJob("Following the caret");
    private Lit lit = Lit.NONE;
    private boolean followsCaret;

    PaneHighlights(ExplanationModel insight) {
        this.insight = insight;
        EditorOverlays.get().caretListeners().add(this::followCaret);
    }

    public Lit lit() {
        return lit;
    }

    SupersedingJob finding() {
        return finding;
    }

    SupersedingJob following() {
        return following;
    }

    void restart() {
        following.cancel();
        finding.cancel();
        lit = Lit.NONE;
        EditorOverlays.get().clear(EditorOverlays.Kind.WRITER);
        if (followsCaret) {
            followCaret();
        }
    }

    /** Shows where a node of an element's output comes from. */
    public void trace(String element, NodeAddress spot) {
        trace(recordTrace -> Optional.of(recordTrace.originOf(element, spot)));
    }

    /** Shows where the node comes from that a schema complains of. */
    public void trace(Diagnostic complaint) {
        trace(recordTrace -> recordTrace.faults().stream()
                .filter(fault -> fault.message().message().equals(complaint.message()))
                .findFirst()
                .map(fault -> recordTrace.originOf(fault.element(), fault.address())));
    }

    private void trace(Function<RecordTrace, Optional<NodeOrigin>> question) {
        followsCaret = false;
        insight.study().filter(study -> study.step().record().isPresent()).ifPresent(study -> {
            ViewSupport.reveal(OriginView.ID);
            finding.start(
                    cancellation ->
                            litBy(question.apply(study.recordTrace(cancellation)), List.of(), study, cancellation),
                    found -> {
                        show(found);
                        EditorOverlays.get().clear(EditorOverlays.Kind.WRITER);
                        found.origin.stream()
                                .flatMap(origin -> InvalidWrite.blamedIn(origin).stream())
                                .forEach(site -> insight.point(
                                        EditorOverlays.Kind.WRITER, study.plan().documents(), site));
                        found.origin.ifPresent(origin -> addRaw(origin, study));
                    },
                    _ -> show(Lit.NONE));
        });
    }

    /** Far into a big sample this takes a while, so the rest is shown first. */
    private void addRaw(NodeOrigin origin, StepTraces study) {
        finding.start(
                cancellation -> litBy(
                        Optional.of(origin),
                        origin.fields().isEmpty()
                                ? List.of()
                                : origin.rawIn(
                                        study.rawParse(cancellation),
                                        study.step().record().orElseThrow()),
                        study,
                        cancellation),
                this::show);
    }

    private static Lit litBy(Optional<NodeOrigin> origin, List<Range> raw, StepTraces study, Cancellation cancellation)
            throws IOException {
        return new Lit(
                origin.map(NodeOrigin::addresses).orElse(Map.of()),
                raw,
                origin,
                study.recordTrace(cancellation).differencesFrom(study.step()));
    }

    /** Lights up some raw text. */
    void light(List<Range> raw) {
        followsCaret = false;
        EditorOverlays.get().clear(EditorOverlays.Kind.WRITER);
        finding.cancel();
        show(new Lit(Map.of(), raw, Optional.empty(), List.of()));
    }

    private void followCaret() {
        followsCaret = true;
        EditorOverlays.get()
                .caret()
                .ifPresent(caret -> insight.study()
                        .ifPresent(study ->
                                following.start(cancellation -> litBy(caret, study, cancellation), found -> {
                                    // An origin stays while the user reads the code that it has led to.
                                    if (followsCaret && (lit.origin.isEmpty() || !found.equals(Lit.NONE))) {
                                        show(new Lit(found.spots, found.raw, lit.origin, lit.doubts));
                                    }
                                })));
    }

    private static Lit litBy(EditorOverlays.Caret caret, StepTraces study, Cancellation cancellation)
            throws IOException {
        Optional<Document> code = study.plan()
                .documents()
                .find(caret.document())
                .filter(source -> source.text().equals(caret.text()));
        XmlTree tree = new XmlTree(code.map(Document::text).orElse(""));
        XmlNode node = tree.nodeAt(Math.min(caret.offset(), tree.text().length()));
        if (node.isDocument() || !node.children().isEmpty() && !node.startTag().surrounds(caret.offset())) {
            return Lit.NONE;
        }
        SourceLocation place = code.orElseThrow().place().at(NodeLocator.positionOf(tree, node));
        if (study.splitter()
                .filter(splitter -> splitter.uuid().equals(caret.document()))
                .isPresent()) {
            // To light whole matches would hide the colours of their captures while a pattern is being typed.
            int group = SplitterCaptures.groupAt(tree, node, caret.offset());
            return group == 0 && !node.startTag().name().touches(caret.offset())
                    ? Lit.NONE
                    : new Lit(
                            Map.of(),
                            study.rawParse(cancellation).capturesOf(place, group),
                            Optional.empty(),
                            List.of());
        }
        boolean traceable = code.get().type().equals(DocumentType.XSLT)
                && study.step().record().isPresent();
        return traceable
                ? new Lit(study.recordTrace(cancellation).workOf(place), List.of(), Optional.empty(), List.of())
                : Lit.NONE;
    }

    private void show(Lit found) {
        lit = found;
        insight.listeners().fire();
    }
}
