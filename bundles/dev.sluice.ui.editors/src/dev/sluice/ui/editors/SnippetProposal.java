package dev.sluice.ui.editors;

import dev.sluice.language.Range;
import dev.sluice.language.snippet.Snippet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** Puts a snippet in place of the word before the caret, and leads Tab through its stops. */
final class SnippetProposal implements ICompletionProposal, ICompletionProposalExtension6 {
    private final ITextViewer viewer;
    private final Snippet snippet;
    private final int start;
    private Point selection = new Point(0, 0);

    /** @param start the offset of the word */
    SnippetProposal(ITextViewer viewer, Snippet snippet, int start) {
        this.viewer = viewer;
        this.snippet = snippet;
        this.start = start;
    }

    @Override
    public void apply(IDocument document) {
        try {
            int lineStart = document.getLineInformationOfOffset(start).getOffset();
            String before = document.get(lineStart, start - lineStart);
            String indent =
                    before.substring(0, before.length() - before.stripLeading().length());
            Snippet.Expansion expansion = snippet.expand(TextUtilities.getDefaultLineDelimiter(document) + indent);
            document.replace(start, viewer.getSelectedRange().x - start, expansion.text());
            selection =
                    expansion.stops().isEmpty() ? new Point(start + expansion.caret(), 0) : link(document, expansion);
        } catch (BadLocationException e) {
            throw new IllegalStateException("The word was within the text", e);
        }
    }

    /** @return the first stop */
    private Point link(IDocument document, Snippet.Expansion expansion) throws BadLocationException {
        LinkedModeModel model = new LinkedModeModel();
        int order = 0;
        for (List<Range> stop : expansion.stops()) {
            LinkedPositionGroup mirrors = new LinkedPositionGroup();
            for (Range range : stop) {
                mirrors.addPosition(new LinkedPosition(
                        document,
                        start + range.start(),
                        range.length(),
                        mirrors.isEmpty() ? order++ : LinkedPositionGroup.NO_STOP));
            }
            model.addGroup(mirrors);
        }
        model.forceInstall();
        LinkedModeUI stops = new EditorLinkedModeUI(model, viewer);
        stops.setExitPosition(viewer, start + expansion.caret(), 0, Integer.MAX_VALUE);
        stops.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        stops.enter();
        return new Point(
                stops.getSelectedRegion().getOffset(), stops.getSelectedRegion().getLength());
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(snippet.trigger() + " – " + snippet.description());
    }

    @Override
    public String getAdditionalProposalInfo() {
        return snippet.expand("\n").text();
    }

    @Override
    public @Nullable Image getImage() {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }
}
