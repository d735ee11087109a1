package dev.sluice.language.check;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.language.Edit;
import java.util.List;

/** Something amiss, with the text to underline and the cures that are clear. */
public record Problem(Diagnostic diagnostic, Range range, List<Fix> fixes) {
    /** Edits of the same document. */
    public record Fix(String label, List<Edit> edits) {
        static Fix of(String label, Edit edit) {
            return new Fix(label, List.of(edit));
        }

        static Fix change(Range range, String text) {
            return of("Change to " + text, new Edit(range, text));
        }
    }
}
