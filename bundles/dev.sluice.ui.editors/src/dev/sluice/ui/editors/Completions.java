package dev.sluice.ui.editors;

import dev.sluice.language.assist.Completion;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Lists what may be typed at the caret. The list is wanted at once, so this alone is worked out on the UI thread. */
@NonNullByDefault({})
record Completions(LiveDocument document) implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
        SnippetTrigger trigger = new SnippetTrigger(viewer, document::snippets);
        return document.now().flatMap(LiveDocument.Moment::analyse).stream()
                .flatMap(analysis -> Completion.at(analysis, caret, document.snippets()).stream())
                .map(proposal -> new CompletionRow(trigger, proposal))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return "<$@".toCharArray();
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int caret) {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
