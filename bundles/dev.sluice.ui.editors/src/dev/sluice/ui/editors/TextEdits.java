package dev.sluice.ui.editors;

import dev.sluice.language.Edit;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Makes the language's edits in an editor's text. */
public final class TextEdits {
    private TextEdits() {}

    /** As one step to undo. */
    public static void apply(IDocument text, List<Edit> edits) {
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(text);
        // Many small edits are far quicker made as one.
        List<Edit> made = edits.size() > 50
                ? List.of(Edit.between(text.get(), Edit.apply(text.get(), edits)))
                : Edit.lastFirst(edits);
        if (undo != null) {
            undo.commit();
            undo.beginCompoundChange();
        }
        try {
            for (Edit edit : made) {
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
    static int shift(int offset, List<Edit> edits) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.range().start() < offset)
                        .mapToInt(edit -> edit.text().length()
                                - (Math.min(edit.range().end(), offset)
                                        - edit.range().start()))
                        .sum();
    }
}
