package dev.sluice.ui.editors.source;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.core.Range;
import dev.sluice.language.edit.XmlStructure;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.editors.overlay.AnnotationSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Updates an editor's folds, matching tags and outline as its text changes and its caret moves. */
final class StructureMarks {
    private static final String MATCH = "dev.sluice.ui.editors.match";

    private record Found(List<Range> folds, List<XmlStructure.Entry> outline) {}

    private final ProjectionViewer viewer;
    private final LiveDocument document;
    private final AnnotationSet matches;
    private final SupersedingJob folding = new SupersedingJob("Finding a document's structure");
    private final SupersedingJob matching = new SupersedingJob("Matching tags");
    private final ChangeListeners listeners = new ChangeListeners();
    private List<XmlStructure.Entry> outline = List.of();
    private long outlined = Long.MIN_VALUE;

    StructureMarks(ProjectionViewer viewer, LiveDocument document) {
        this.viewer = viewer;
        this.document = document;
        matches = new AnnotationSet(viewer);
        viewer.addPostSelectionChangedListener(_ -> match());
        viewer.getTextWidget()
                .addDisposeListener(_ -> List.of(folding, matching).forEach(SupersedingJob::cancel));
        WidgetListeners.follow(document.projects().listeners(), viewer.getTextWidget(), this::fold);
    }

    List<XmlStructure.Entry> outline() {
        return outline;
    }

    ChangeListeners listeners() {
        return listeners;
    }

    private <T> void whenFound(SupersedingJob job, Function<XmlTree, T> find, Consumer<T> show) {
        long stamp = document.stamp();
        String text = document.text().get();
        job.start(
                _ -> find.apply(new XmlTree(text)),
                found -> {
                    if (stamp == document.stamp()) {
                        show.accept(found);
                    }
                },
                reasons -> ViewSupport.showFailure(job, reasons));
    }

    private void match() {
        int caret = viewer.getSelectedRange().x;
        whenFound(
                matching,
                tree -> XmlStructure.matchingNames(tree, caret),
                names -> matches.show(
                        names.stream().collect(toMap(_ -> new Annotation(MATCH, false, null), name -> name))));
    }

    private void fold() {
        if (outlined != document.stamp()) {
            whenFound(folding, tree -> new Found(XmlStructure.folds(tree), XmlStructure.outline(tree)), found -> {
                outlined = document.stamp();
                outline = found.outline;
                showFolds(found.folds);
                listeners.fire();
            });
        }
    }

    /** A fold that has only moved is kept, and so stays collapsed. */
    private void showFolds(List<Range> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        Set<Position> wanted = folds.stream()
                .map(range -> new Position(range.start(), range.length()))
                .collect(toCollection(HashSet::new));
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        model.modifyAnnotations(
                gone.toArray(Annotation[]::new),
                wanted.stream().collect(toMap(_ -> new ProjectionAnnotation(), position -> position)),
                null);
    }
}
