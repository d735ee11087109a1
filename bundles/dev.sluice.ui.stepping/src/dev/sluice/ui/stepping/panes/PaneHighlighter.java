package dev.sluice.ui.stepping.panes;

import dev.sluice.application.session.trace.ExplanationModel;
import dev.sluice.application.session.trace.PaneHighlights;
import dev.sluice.core.Range;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.syntax.xml.NodeLocator;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.widgets.ViewSupport;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Highlights in a pane what the traced runs have found, and asks them about wherever the user puts the caret. */
final class PaneHighlighter {
    /** A longer text would take too long to scan on the UI thread. */
    private static final int LONGEST = 1_000_000;

    private final ExplanationModel explanation;
    private final TextPane pane;
    private final Supplier<Optional<String>> producer;
    private XmlTree tree = new XmlTree("");

    /** @param producer gives the id of the element whose output the pane shows */
    PaneHighlighter(ExplanationModel explanation, TextPane pane, Supplier<Optional<String>> producer) {
        this.explanation = explanation;
        this.pane = pane;
        this.producer = producer;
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
            if (explanation.splitter().inspect(offset)) {
                ViewSupport.reveal(ViewIds.SPLITTER);
            }
        } else if (pane.content().xml() && !tree().text().isEmpty()) {
            Optional<String> element = producer.get();
            if (element.isPresent() && explanation.highlights().trace(element.get(), NodeLocator.at(tree(), offset))) {
                ViewSupport.reveal(ViewIds.ORIGIN);
            }
        }
    }

    void update() {

        PaneHighlights.Highlights shown = explanation.highlights().current();
        Stream<TextHighlight> highlights = Stream.empty();
        if (pane.content().record().isPresent()) {
            highlights = Stream.concat(
                    explanation.splitter().rawParse().stream().flatMap(TextHighlight::of),
                    TextHighlight.all(shown.raw(), TextHighlight.Kind.SELECTED));
        } else if (pane.content().xml() && producer.get().isPresent()) {
            String element = producer.get().get();
            highlights = Stream.concat(
                    TextHighlight.all(
                            explanation.debugger().pendingIn(element).stream()
                                    .flatMap(this::wholeOf)
                                    .toList(),
                            TextHighlight.Kind.PENDING),
                    TextHighlight.all(
                            explanation
                                    .debugger()
                                    .contextIn(element)
                                    .filter(_ -> shown.nodes().isEmpty())
                                    .map(Set::of)
                                    .orElse(shown.nodes().getOrDefault(element, Set.of()))
                                    .stream()
                                    .flatMap(node -> NodeLocator.rangesOf(tree(), node).stream())
                                    .toList(),
                            TextHighlight.Kind.SELECTED));
        }
        pane.highlight(highlights.toList());
    }

    private Stream<Range> wholeOf(NodeAddress node) {
        return node.part().equals(NodeAddress.TAG)
                        && node.element() < tree().elements().size()
                ? Stream.of(tree().elements().get(node.element()).range())
                : NodeLocator.rangesOf(tree(), node).stream();
    }
}
