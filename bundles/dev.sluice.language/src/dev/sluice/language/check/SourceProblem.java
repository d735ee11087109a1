package dev.sluice.language.check;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.syntax.TextEdit;
import java.util.List;

/** Something amiss, with the text to underline and the cures that are clear. */
public record SourceProblem(Diagnostic diagnostic, Range range, List<Fix> fixes) {
    /** Edits of the same document. */
    public record Fix(String label, List<TextEdit> edits) {
        static Fix of(String label, TextEdit edit) {
            return new Fix(label, List.of(edit));
        }

        static Fix change(Range range, String text) {
            return of("Change to " + text, new TextEdit(range, text));
        }
    }
}
