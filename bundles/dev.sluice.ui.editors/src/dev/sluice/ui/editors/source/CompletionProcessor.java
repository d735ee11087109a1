package dev.sluice.ui.editors.source;

import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.language.assist.CompletionEngine;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Lists what may be typed at the caret. The list is wanted at once, so this alone is worked out on the UI thread. */
@NonNullByDefault({})
final class CompletionProcessor implements IContentAssistProcessor {

    /** A schema that is still loading must not freeze the window. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final LiveDocument document;
    private String fault;

    CompletionProcessor(LiveDocument document) {
        this.document = document;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
        Instant deadline = Instant.now().plus(PATIENCE);
        fault = null;
        try {
            return CurrentCancellation.of(() -> Instant.now().isAfter(deadline)).call(() -> proposalsAt(viewer, caret));
        } catch (WorkCancelled tooSlow) {
            fault = "A schema is still loading.";
            return new ICompletionProposal[0];
        }
    }

    private ICompletionProposal[] proposalsAt(ITextViewer viewer, int caret) {
        SnippetTrigger trigger = new SnippetTrigger(viewer, document::snippets);
        return document.now().flatMap(LiveDocument.Moment::analyse).stream()
                .flatMap(analysis -> CompletionEngine.at(analysis, caret, document.snippets()).stream())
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
        return fault;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
