package dev.sluice.ui.stepping.insight;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.Cancellation;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.xml.Spot;
import dev.sluice.language.Captures;
import dev.sluice.language.xml.Spots;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xml.XmlTree;
import dev.sluice.stepping.trace.Culprit;
import dev.sluice.stepping.trace.Origin;
import dev.sluice.stepping.trace.Trail;
import dev.sluice.ui.editors.overlay.Overlays;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.widgets.Views;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What is lit up in the panes: the origin of an output node, or what the code at the caret wrote or captured. */
public final class Spotlight {
    /**
     * @param spots by pipeline element, nodes of its output
     * @param raw in the step's raw excerpt
     * @param doubts the elements whose output is different when traced
     */
    public record Lit(Map<String, Set<Spot>> spots, List<Range> raw, Optional<Origin> origin, List<String> doubts) {
        static final Lit NONE = new Lit(Map.of(), List.of(), Optional.empty(), List.of());
    }

    private final Insight insight;
    private final Latest finding = new Latest("Tracing a record");
    private final Latest following = new Latest("Following the caret");
    private Lit lit = Lit.NONE;
    private boolean followsCaret;

    Spotlight(Insight insight) {
        this.insight = insight;
        Overlays.get().caretListeners().add(this::followCaret);
    }

    public Lit lit() {
        return lit;
    }

    Latest finding() {
        return finding;
    }

    Latest following() {
        return following;
    }

    void restart() {
        following.cancel();
        finding.cancel();
        lit = Lit.NONE;
        Overlays.get().clear(Overlays.Kind.WRITER);
        if (followsCaret) {
            followCaret();
        }
    }

    /** Shows where a node of an element's output comes from. */
    public void trace(String element, Spot spot) {
        trace(trail -> Optional.of(trail.originOf(element, spot)));
    }

    /** Shows where the node comes from that a schema complains of. */
    public void trace(Diagnostic complaint) {
        trace(trail -> trail.faults().stream()
                .filter(fault -> fault.message().message().equals(complaint.message()))
                .findFirst()
                .map(fault -> trail.originOf(fault.element(), fault.spot())));
    }

    private void trace(Function<Trail, Optional<Origin>> question) {
        followsCaret = false;
        insight.study().filter(study -> study.step().record().isPresent()).ifPresent(study -> {
            Views.reveal(OriginView.ID);
            finding.start(
                    cancellation -> litBy(question.apply(study.trail(cancellation)), List.of(), study, cancellation),
                    found -> {
                        show(found);
                        Overlays.get().clear(Overlays.Kind.WRITER);
                        found.origin.stream()
                                .flatMap(origin -> Culprit.blamedIn(origin).stream())
                                .forEach(site -> insight.point(
                                        Overlays.Kind.WRITER, study.plan().documents(), site));
                        found.origin.ifPresent(origin -> addRaw(origin, study));
                    },
                    _ -> show(Lit.NONE));
        });
    }

    /** Far into a big sample this takes a while, so the rest is shown first. */
    private void addRaw(Origin origin, Study study) {
        finding.start(
                cancellation -> litBy(
                        Optional.of(origin),
                        origin.fields().isEmpty()
                                ? List.of()
                                : origin.rawIn(
                                        study.dissection(cancellation),
                                        study.step().record().orElseThrow()),
                        study,
                        cancellation),
                this::show);
    }

    private static Lit litBy(Optional<Origin> origin, List<Range> raw, Study study, Cancellation cancellation)
            throws IOException {
        return new Lit(
                origin.map(Origin::spots).orElse(Map.of()),
                raw,
                origin,
                study.trail(cancellation).differencesFrom(study.step()));
    }

    /** Lights up some raw text. */
    void light(List<Range> raw) {
        followsCaret = false;
        Overlays.get().clear(Overlays.Kind.WRITER);
        finding.cancel();
        show(new Lit(Map.of(), raw, Optional.empty(), List.of()));
    }

    private void followCaret() {
        followsCaret = true;
        Overlays.get()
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

    private static Lit litBy(Overlays.Caret caret, Study study, Cancellation cancellation) throws IOException {
        Optional<Document> code = study.plan()
                .documents()
                .find(caret.document())
                .filter(source -> source.text().equals(caret.text()));
        XmlTree tree = new XmlTree(code.map(Document::text).orElse(""));
        XmlNode node = tree.nodeAt(Math.min(caret.offset(), tree.text().length()));
        if (node.isDocument() || !node.children().isEmpty() && !node.startTag().surrounds(caret.offset())) {
            return Lit.NONE;
        }
        Place place = code.orElseThrow().place().at(Spots.positionOf(tree, node));
        if (study.splitter()
                .filter(splitter -> splitter.uuid().equals(caret.document()))
                .isPresent()) {
            // To light whole matches would hide the colours of their captures while a pattern is being typed.
            int group = Captures.groupAt(tree, node, caret.offset());
            return group == 0 && !node.startTag().name().touches(caret.offset())
                    ? Lit.NONE
                    : new Lit(
                            Map.of(),
                            study.dissection(cancellation).capturesOf(place, group),
                            Optional.empty(),
                            List.of());
        }
        boolean traceable = code.get().type().equals(DocumentType.XSLT)
                && study.step().record().isPresent();
        return traceable
                ? new Lit(study.trail(cancellation).workOf(place), List.of(), Optional.empty(), List.of())
                : Lit.NONE;
    }

    private void show(Lit found) {
        lit = found;
        insight.listeners().fire();
    }
}
