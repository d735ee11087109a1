package dev.sluice.ui.editors;

import static java.util.Comparator.comparing;

import dev.sluice.language.Range;
import dev.sluice.language.check.Problem;
import dev.sluice.ui.project.Icon;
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

/** Offers the cures of the problems on the caret's line, those at the caret first. */
@NonNullByDefault({})
record QuickFixes(LiveDocument document) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        int caret = context.getOffset();
        String text = viewer.getDocument().get();
        int end = text.indexOf('\n', caret);
        // A fix is for the very text in which its problem was found.
        return ProblemMarks.within(
                        viewer, new Range(text.lastIndexOf('\n', caret - 1) + 1, end < 0 ? text.length() : end))
                .filter(mark -> mark.stamp() == document.stamp())
                .map(ProblemMarks.Mark::problem)
                .sorted(comparing(problem -> !problem.range().touches(caret)))
                .flatMap(problem -> problem.fixes().stream()
                        .map(fix -> new Row(fix, problem.diagnostic().message(), caret)))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof ProblemMarks.Mark mark
                && !mark.problem().fixes().isEmpty();
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private record Row(Problem.Fix fix, String cause, int caret) implements ICompletionProposal {
        @Override
        public void apply(IDocument text) {
            TextEdits.apply(text, fix.edits());
        }

        @Override
        public Point getSelection(IDocument text) {
            return new Point(TextEdits.shift(caret, fix.edits()), 0);
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public String getAdditionalProposalInfo() {
            return cause;
        }

        @Override
        public Image getImage() {
            return Icon.EDIT.image();
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
