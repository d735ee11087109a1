package dev.sluice.ui.editors;

import dev.sluice.language.Range;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** One set of annotations in an editor, which is replaced as a whole. */
public final class Marks {
    private final Supplier<@Nullable IAnnotationModel> model;
    private Annotation[] shown = {};

    Marks(ISourceViewer viewer) {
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
