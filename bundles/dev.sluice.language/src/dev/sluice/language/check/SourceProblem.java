package dev.sluice.language.check;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.syntax.TextEdit;
import java.util.List;

/** A problem in a document, with the text to underline and its quick fixes. */
public record SourceProblem(Diagnostic diagnostic, Range range, List<Fix> fixes) {
    /** A quick fix, whose edits are all in the problem's document. */
    public record Fix(String label, List<TextEdit> edits) {
        static Fix of(String label, TextEdit edit) {
            return new Fix(label, List.of(edit));
        }

        static Fix change(Range range, String text) {
            return of("Change to " + text, new TextEdit(range, text));
        }
    }
}
