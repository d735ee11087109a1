package dev.sluice.ui.editors;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.Snapshot;
import dev.sluice.language.Problems;
import dev.sluice.project.Edits;
import dev.sluice.project.Project;
import dev.sluice.ui.project.Grants;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.Projects;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Underlines what is wrong in one editor's document. */
final class ProblemMarks {
    private final ISourceViewer viewer;
    private final Latest checking = new Latest("Checking a document");
    private Annotation[] shown = {};

    ProblemMarks(ISourceViewer viewer) {
        this.viewer = viewer;
        viewer.getTextWidget().addDisposeListener(_ -> checking.cancel());
        // Ranges found in one text mean nothing in the next.
        viewer.addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                checking.cancel();
            }
        });
    }

    void check(Project saved, DocumentRef ref) {
        Edits edits = Projects.get().edits();
        checking.start(
                _ -> {
                    Snapshot documents = saved.with(edits).snapshot();
                    return documents
                            .find(ref.uuid())
                            .map(document -> Problems.in(
                                    document,
                                    documents,
                                    Grants.engine().compiled().xslt()))
                            .orElse(List.of());
                },
                this::show,
                _ -> show(List.of()));
    }

    private void show(List<Problems.Marked> problems) {
        Map<Annotation, Position> marks = new HashMap<>();
        for (Problems.Marked problem : problems) {
            String type = switch (problem.diagnostic().severity()) {
                case HINT, INFO -> "info";
                case WARN -> "warning";
                case ERROR, FATAL -> "error";
            };
            marks.put(
                    new Annotation(
                            "org.eclipse.ui.workbench.texteditor." + type,
                            false,
                            problem.diagnostic().message()),
                    new Position(problem.range().start(), problem.range().length()));
        }
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown, marks);
            shown = marks.keySet().toArray(Annotation[]::new);
        }
    }
}
