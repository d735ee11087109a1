package dev.sluice.parsers;

import dev.sluice.core.diagnostic.Diagnostic;
import java.io.IOException;
import java.util.List;

/** Turns the text of a part into events. A parser is immutable, and may read many parts at once. */
public interface Parser {
    /**
     * @throws PartFailure if it has logged why it cannot go on
     * @throws ParseCrash where Stroom's parser, or a reader that feeds it, would crash
     */
    void parse(PartText text, ParseContext reading) throws IOException;

    /** What is amiss in its settings, whatever the input. */
    default List<Diagnostic> hints() {
        return List.of();
    }
}
