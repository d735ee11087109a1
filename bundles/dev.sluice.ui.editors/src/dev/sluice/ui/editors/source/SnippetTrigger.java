package dev.sluice.ui.editors.source;

import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.snippet.SnippetCatalogue;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.VerifyKeyListener;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Point;

/** Expands the word before the caret when Tab is pressed, if it is a snippet's trigger. */
record SnippetTrigger(ITextViewer viewer, Supplier<SnippetCatalogue> snippets) implements VerifyKeyListener {
    @Override
    public void verifyKey(VerifyEvent event) {
        snippetFor(event).ifPresent(snippet -> {
            event.doit = false;
            new SnippetInsertion(
                            this,
                            viewer.getSelectedRange().x - snippet.trigger().length(),
                            snippet.body())
                    .makeAndSelect();
        });
    }

    /** The one that a key would expand. */
    Optional<Snippet> snippetFor(VerifyEvent key) {
        Point selection = viewer.getSelectedRange();
        return key.character == SWT.TAB && key.stateMask == 0 && selection.y == 0 && viewer.isEditable()
                ? SnippetCatalogue.wordBefore(viewer.getDocument().get(), selection.x)
                        .flatMap(snippets.get()::triggeredBy)
                : Optional.empty();
    }
}
