package dev.sluice.ui.editors.overlay;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.syntax.xml.NodeLocator;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.editors.EditorOverlays;
import dev.sluice.ui.workspace.OpenProjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.services.IServiceLocator;

/** One editor's breakpoints. Each is on a start tag, and moves with it. */
public final class EditorBreakpoints {
    private static final String TYPE = "dev.sluice.ui.editors.breakpoint";

    private final ISourceViewer viewer;
    private final String document;
    private final EditorOverlays overlays;
    private final List<Annotation> marks = new ArrayList<>();

    /** @param document its UUID */
    public EditorBreakpoints(IServiceLocator services, ISourceViewer viewer, String document) {
        overlays = services.getService(EditorOverlays.class);
        this.viewer = viewer;
        this.document = document;
        Set<Position> kept = overlays.breakpointsIn(document);
        if (!kept.isEmpty()) {
            XmlTree tree = tree();
            kept.forEach(position -> tree.elementAt(position, "").ifPresent(this::add));
        }
        WidgetListeners.follow(
                services.getService(OpenProjects.class).listeners(), viewer.getTextWidget(), this::publish);
    }

    private XmlTree tree() {
        return new XmlTree(viewer.getDocument().get());
    }

    private void add(XmlNode node) {
        Range name = node.startTag().name();
        marks.add(new Annotation(TYPE, false, "Breakpoint"));
        viewer.getAnnotationModel()
                .addAnnotation(marks.getLast(), new org.eclipse.jface.text.Position(name.start(), name.length()));
    }

    /** Empty once its text has been deleted. */
    private Optional<XmlNode> nodeOf(Annotation mark, XmlTree tree) {
        return Optional.ofNullable(viewer.getAnnotationModel().getPosition(mark))
                .filter(position -> !position.isDeleted())
                .map(position -> tree.nodeAt(position.offset));
    }

    /** On the first instruction whose start tag is on a line, counted from 1. */
    public void toggle(int line) {
        XmlTree tree = tree();
        Range text = tree.lines().rangeOf(line);
        Optional<XmlNode> wanted = tree.elements().stream()
                .filter(node -> node.startTag().whole().end() > text.start()
                        && node.range().start() < text.end())
                .findFirst()
                .map(node -> node.is("with-param", "sort", "matching-substring", "non-matching-substring")
                        ? node.parent()
                        : node);
        List<Annotation> there =
                marks.stream().filter(mark -> nodeOf(mark, tree).equals(wanted)).toList();
        there.forEach(viewer.getAnnotationModel()::removeAnnotation);
        marks.removeAll(there);
        wanted.filter(_ -> there.isEmpty()).ifPresent(this::add);
        publish();
    }

    private void publish() {
        XmlTree tree = marks.isEmpty() ? new XmlTree("") : tree();
        overlays.setBreakpoints(
                document,
                marks.stream()
                        .flatMap(mark -> nodeOf(mark, tree).stream())
                        .map(node -> NodeLocator.positionOf(tree, node))
                        .collect(toSet()));
    }
}
