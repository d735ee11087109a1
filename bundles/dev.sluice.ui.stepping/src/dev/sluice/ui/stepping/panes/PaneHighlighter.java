package dev.sluice.ui.stepping.panes;

import dev.sluice.core.Range;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.syntax.xml.NodeLocator;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.ui.stepping.SteppingSession;
import dev.sluice.ui.stepping.insight.ExplanationModel;
import dev.sluice.ui.stepping.insight.PaneHighlights;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Stains a view's pane with what the session's insight has found, and asks that about wherever the user puts the caret. */
final class PaneHighlighter {
    /** A longer text would take too long to scan on the UI thread. */
    private static final int LONGEST = 1_000_000;

    private final SteppingSession session = SteppingSession.get();
    private final TextPane pane;
    private final Supplier<Optional<String>> maker;
    private XmlTree tree = new XmlTree("");

    /** @param maker gives the id of the element whose output the pane shows */
    PaneHighlighter(TextPane pane, Supplier<Optional<String>> maker) {
        this.pane = pane;
        this.maker = maker;
        pane.onCaret(this::ask);
    }

    private XmlTree tree() {
        String text =
                pane.content().text().length() > LONGEST ? "" : pane.content().text();
        tree = tree.text().equals(text) ? tree : new XmlTree(text);
        return tree;
    }

    private void ask(int offset) {
        if (pane.content().record().isPresent()) {
            session.insight().splitting().inspect(offset);
        } else if (pane.content().xml() && !tree().text().isEmpty()) {
            maker.get()
                    .ifPresent(element -> session.insight().spotlight().trace(element, NodeLocator.at(tree(), offset)));
        }
    }

    void update() {
        ExplanationModel insight = session.insight();
        PaneHighlights.Lit lit = insight.spotlight().lit();
        Stream<TextHighlight> stains = Stream.empty();
        if (pane.content().record().isPresent()) {
            stains = Stream.concat(
                    insight.splitting().rawParse().stream().flatMap(TextHighlight::of),
                    TextHighlight.all(lit.raw(), TextHighlight.Kind.LIT));
        } else if (pane.content().xml() && maker.get().isPresent()) {
            String element = maker.get().get();
            stains = Stream.concat(
                    TextHighlight.all(
                            insight.debugging().pendingIn(element).stream()
                                    .flatMap(this::wholeOf)
                                    .toList(),
                            TextHighlight.Kind.PENDING),
                    TextHighlight.all(
                            insight
                                    .debugging()
                                    .contextIn(element)
                                    .filter(_ -> lit.spots().isEmpty())
                                    .map(Set::of)
                                    .orElse(lit.spots().getOrDefault(element, Set.of()))
                                    .stream()
                                    .flatMap(spot -> NodeLocator.rangesOf(tree(), spot).stream())
                                    .toList(),
                            TextHighlight.Kind.LIT));
        }
        pane.stain(stains.toList());
    }

    private Stream<Range> wholeOf(NodeAddress spot) {
        return spot.part().equals(NodeAddress.TAG)
                        && spot.element() < tree().elements().size()
                ? Stream.of(tree().elements().get(spot.element()).range())
                : NodeLocator.rangesOf(tree(), spot).stream();
    }
}
