package dev.sluice.ui.editors;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import dev.sluice.core.Range;
import dev.sluice.language.xml.Structure;
import dev.sluice.language.xml.XmlTree;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.Listeners;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.widgets.Views;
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

/** Keeps an editor's folds, matching tags and outline up with its text and its caret. */
final class StructureMarks {
    private static final String MATCH = "dev.sluice.ui.editors.match";

    private record Found(List<Range> folds, List<Structure.Entry> outline) {}

    private final ProjectionViewer viewer;
    private final LiveDocument document;
    private final Marks matches;
    private final Latest folding = new Latest("Finding a document's structure");
    private final Latest matching = new Latest("Matching tags");
    private final Listeners listeners = new Listeners();
    private List<Structure.Entry> outline = List.of();
    private long outlined = Long.MIN_VALUE;

    StructureMarks(ProjectionViewer viewer, LiveDocument document) {
        this.viewer = viewer;
        this.document = document;
        matches = new Marks(viewer);
        viewer.addPostSelectionChangedListener(_ -> match());
        viewer.getTextWidget()
                .addDisposeListener(_ -> List.of(folding, matching).forEach(Latest::cancel));
        Projects.get().listeners().follow(viewer.getTextWidget(), this::fold);
    }

    List<Structure.Entry> outline() {
        return outline;
    }

    Listeners listeners() {
        return listeners;
    }

    private <T> void whenFound(Latest job, Function<XmlTree, T> find, Consumer<T> show) {
        long stamp = document.stamp();
        String text = document.text().get();
        job.start(
                _ -> find.apply(new XmlTree(text)),
                found -> {
                    if (stamp == document.stamp()) {
                        show.accept(found);
                    }
                },
                reasons -> Views.showFailure(job, reasons));
    }

    private void match() {
        int caret = viewer.getSelectedRange().x;
        whenFound(
                matching,
                tree -> Structure.matchingNames(tree, caret),
                names -> matches.show(
                        names.stream().collect(toMap(_ -> new Annotation(MATCH, false, null), name -> name))));
    }

    private void fold() {
        if (outlined != document.stamp()) {
            whenFound(folding, tree -> new Found(Structure.folds(tree), Structure.outline(tree)), found -> {
                outlined = document.stamp();
                outline = found.outline;
                showFolds(found.folds);
                listeners.fire();
            });
        }
    }

    /** Those that have only moved stay, and so stay folded. */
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
