package dev.sluice.ui.editors;

import dev.sluice.language.snippet.Snippets;
import java.util.function.Supplier;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.VerifyKeyListener;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Point;

/** Expands the word before the caret when Tab is pressed, if it is a snippet's trigger. */
record SnippetTrigger(ITextViewer viewer, Supplier<Snippets> snippets) implements VerifyKeyListener {
    @Override
    public void verifyKey(VerifyEvent event) {
        Point selection = viewer.getSelectedRange();
        // Among a snippet's stops, Tab moves on.
        if (event.character != SWT.TAB
                || event.stateMask != 0
                || selection.y > 0
                || !viewer.isEditable()
                || LinkedModeModel.hasInstalledModel(viewer.getDocument())) {
            return;
        }
        Snippets.wordBefore(viewer.getDocument().get(), selection.x)
                .flatMap(snippets.get()::triggeredBy)
                .ifPresent(snippet -> {
                    event.doit = false;
                    new Insertion(viewer, selection.x - snippet.trigger().length(), snippet.body()).makeAndSelect();
                });
    }
}
