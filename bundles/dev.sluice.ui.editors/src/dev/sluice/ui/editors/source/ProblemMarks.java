package dev.sluice.ui.editors.source;

import static java.util.stream.Collectors.toMap;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.language.check.SourceProblem;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.editors.overlay.AnnotationSet;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;

/** Underlines what is wrong in one editor's document. */
final class ProblemMarks {
    /** An underline. */
    static final class Mark extends Annotation {
        private final SourceProblem problem;
        private final long stamp;

        Mark(SourceProblem problem, long stamp) {
            super(
                    "org.eclipse.ui.workbench.texteditor."
                            + switch (problem.diagnostic().severity()) {
                                case HINT, INFO -> "info";
                                case WARN -> "warning";
                                case ERROR, FATAL -> "error";
                            },
                    false,
                    problem.diagnostic().message());
            this.problem = problem;
            this.stamp = stamp;
        }

        SourceProblem problem() {
            return problem;
        }

        /** The modification stamp of the text in which the problem was found. */
        long stamp() {
            return stamp;
        }
    }

    private final LiveDocument document;
    private final AnnotationSet marks;
    private final SupersedingJob checking = new SupersedingJob("Checking a document");

    ProblemMarks(ISourceViewer viewer, LiveDocument document) {
        this.document = document;
        marks = new AnnotationSet(viewer);
        viewer.getTextWidget().addDisposeListener(_ -> checking.cancel());
        WidgetListeners.follow(document.context().listeners(), viewer.getTextWidget(), this::check);
    }

    private void check() {
        long stamp = document.stamp();
        document.now()
                .ifPresent(now -> checking.start(
                        cancellation -> now.analyse()
                                .map(analysis -> ProblemFinder.in(analysis, cancellation))
                                .orElse(List.of()),
                        problems -> {
                            // Ranges found in one text mean nothing in the next.
                            if (stamp == document.stamp()) {
                                marks.show(problems.stream()
                                        .collect(toMap(problem -> new Mark(problem, stamp), SourceProblem::range)));
                            }
                        },
                        reasons -> marks.show(Map.of(new Mark(unchecked(reasons.getFirst()), stamp), Range.at(0)))));
    }

    /** Marks a text that could not be checked, since having no underline would suggest that nothing is wrong. */
    private static SourceProblem unchecked(Diagnostic reason) {
        return new SourceProblem(
                reason.code().warning("This document has not been checked. " + reason.message()),
                Range.at(0),
                List.of());
    }
}
