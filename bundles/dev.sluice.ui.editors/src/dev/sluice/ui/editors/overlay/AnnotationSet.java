package dev.sluice.ui.editors.overlay;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;

/** One set of annotations in an editor, which is replaced as a whole. */
public final class AnnotationSet {
    private final Supplier<@Nullable IAnnotationModel> model;
    private Annotation[] shown = {};

    /** The annotations of one class that touch a range. */
    public static <T extends Annotation> Stream<T> within(ISourceViewer viewer, Range range, Class<T> type) {
        List<Annotation> found = new ArrayList<>();
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension2 all) {
            all.getAnnotationIterator(Math.max(range.start() - 1, 0), range.length() + 2, true, true)
                    .forEachRemaining(found::add);
        }
        return found.stream().filter(type::isInstance).map(type::cast);
    }

    public AnnotationSet(ISourceViewer viewer) {
        model = viewer::getAnnotationModel;
    }

    public void show(Map<Annotation, Range> marks) {
        if (model.get() instanceof IAnnotationModelExtension extended && shown.length + marks.size() > 0) {
            Map<Annotation, Position> placed = new HashMap<>();
            marks.forEach((mark, range) -> placed.put(mark, new Position(range.start(), range.length())));
            extended.replaceAnnotations(shown, placed);
            shown = marks.keySet().toArray(Annotation[]::new);
        }
    }
}
