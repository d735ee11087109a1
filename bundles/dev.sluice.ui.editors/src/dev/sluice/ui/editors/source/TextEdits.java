package dev.sluice.ui.editors.source;

import dev.sluice.syntax.TextEdit;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Makes the language's edits in an editor's text. */
public final class TextEdits {
    private TextEdits() {}

    /** As one step to undo. */
    public static void apply(IDocument text, List<TextEdit> edits) {
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(text);
        // Many small edits are far quicker made as one.
        List<TextEdit> made = edits.size() > 50
                ? List.of(TextEdit.between(text.get(), TextEdit.apply(text.get(), edits)))
                : TextEdit.lastFirst(edits);
        if (undo != null) {
            undo.commit();
            undo.beginCompoundChange();
        }
        try {
            for (TextEdit edit : made) {
                text.replace(edit.range().start(), edit.range().length(), edit.text());
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The edits were made for this text", e);
        } finally {
            if (undo != null) {
                undo.endCompoundChange();
            }
        }
    }

    /** Where an offset is after the edits. */
    static int shift(int offset, List<TextEdit> edits) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.range().start() < offset)
                        .mapToInt(edit -> edit.text().length()
                                - (Math.min(edit.range().end(), offset)
                                        - edit.range().start()))
                        .sum();
    }
}
