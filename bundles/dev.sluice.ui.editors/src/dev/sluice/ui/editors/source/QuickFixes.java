package dev.sluice.ui.editors.source;

import static java.util.Comparator.comparing;

import dev.sluice.core.Range;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.editors.overlay.AnnotationSet;
import dev.sluice.ui.editors.overlay.OverlayMarks;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** Offers the fixes for the problems on the caret's line, those at the caret first. */
@NonNullByDefault({})
record QuickFixes(LiveDocument document) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        int caret = context.getOffset();
        String text = viewer.getDocument().get();
        int end = text.indexOf('\n', caret);
        Range line = new Range(text.lastIndexOf('\n', caret - 1) + 1, end < 0 ? text.length() : end);
        // A fix is for the very text in which its problem was found.
        Stream<ICompletionProposal> fixes = AnnotationSet.within(viewer, line, ProblemMarks.Mark.class)
                .filter(mark -> mark.stamp() == document.stamp())
                .map(ProblemMarks.Mark::problem)
                .sorted(comparing(problem -> !problem.range().touches(caret)))
                .flatMap(problem -> problem.fixes().stream()
                        .map(fix -> new Row(
                                fix.label(),
                                problem.diagnostic().message(),
                                Icon.EDIT,
                                TextEdits.shift(caret, fix.edits()),
                                edited -> TextEdits.apply(edited, fix.edits()))));
        Stream<ICompletionProposal> actions = AnnotationSet.within(viewer, line, OverlayMarks.Mark.class)
                .flatMap(mark -> mark.action().stream()
                        .map(action ->
                                new Row(action.getText(), mark.getText(), Icon.FILTER, caret, _ -> action.run())));
        return Stream.concat(fixes, actions).toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof ProblemMarks.Mark mark
                        && !mark.problem().fixes().isEmpty()
                || annotation instanceof OverlayMarks.Mark remark
                        && remark.action().isPresent();
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private record Row(String label, String cause, Icon icon, int caretAfter, Consumer<IDocument> effect)
            implements ICompletionProposal {
        @Override
        public void apply(IDocument text) {
            effect.accept(text);
        }

        @Override
        public Point getSelection(IDocument text) {
            return new Point(caretAfter, 0);
        }

        @Override
        public String getDisplayString() {
            return label;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return cause;
        }

        @Override
        public Image getImage() {
            return icon.image();
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
