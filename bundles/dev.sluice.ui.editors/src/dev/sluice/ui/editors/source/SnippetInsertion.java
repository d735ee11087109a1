package dev.sluice.ui.editors.source;

import dev.sluice.core.Range;
import dev.sluice.language.snippet.Snippet;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** Puts a snippet's body in place of what has been typed, and leads Tab through its stops. */
record SnippetInsertion(SnippetTrigger trigger, int start, String body) {
    /** @return what is then to be selected */
    Point make() {
        ITextViewer viewer = trigger.viewer();
        IDocument document = viewer.getDocument();
        try {
            int lineStart = document.getLineInformationOfOffset(start).getOffset();
            String before = document.get(lineStart, start - lineStart);
            String indent =
                    before.substring(0, before.length() - before.stripLeading().length());
            Snippet.Expansion expansion =
                    new Snippet("", "", body).expand(TextUtilities.getDefaultLineDelimiter(document) + indent);
            Point selected = viewer.getSelectedRange();
            document.replace(start, selected.x + selected.y - start, expansion.text());
            return expansion.stops().isEmpty() ? new Point(start + expansion.caret(), 0) : link(document, expansion);
        } catch (BadLocationException e) {
            throw new IllegalStateException("The word was within the text", e);
        }
    }

    void makeAndSelect() {
        Point first = make();
        trigger.viewer().setSelectedRange(first.x, first.y);
        trigger.viewer().revealRange(first.x, first.y);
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
        LinkedModeUI stops = new EditorLinkedModeUI(model, trigger.viewer());
        stops.setExitPosition(trigger.viewer(), start + expansion.caret(), 0, Integer.MAX_VALUE);
        // After a trigger that is typed in a stop, Tab expands that and does not move on.
        stops.setExitPolicy((_, key, _, _) -> trigger.snippetFor(key).isPresent()
                ? new LinkedModeUI.ExitFlags(ILinkedModeListener.NONE, true)
                : null);
        stops.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        stops.enter();
        return new Point(
                stops.getSelectedRegion().getOffset(), stops.getSelectedRegion().getLength());
    }
}
