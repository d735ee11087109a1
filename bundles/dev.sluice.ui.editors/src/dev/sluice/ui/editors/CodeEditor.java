package dev.sluice.ui.editors;

import dev.sluice.core.diagnostic.SourceLocation;
import java.util.Optional;

/** An editor that can say where in a document its caret is. */
public interface CodeEditor {
    /** The location of the element that holds the caret, or with which the caret's line starts. Empty unless it edits XML. */
    Optional<SourceLocation> placeOfCaret();
}
