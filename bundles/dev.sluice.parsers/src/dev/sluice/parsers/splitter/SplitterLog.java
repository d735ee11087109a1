package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParseCrash;

/** Places the messages of one run in the input. Stroom puts them all at the start of the pass; these are exact. */
record SplitterLog(InputWindow window, ParseContext reading) {
    SourceLocation placeOf(TextSlice text) {
        return reading.placeOf(window.positionOf(text));
    }

    void report(Diagnostic diagnostic, TextSlice text) {
        reading.report(diagnostic.at(placeOf(text)));
    }

    /** At the front of the root's match. */
    void report(Diagnostic diagnostic) {
        report(diagnostic, window.text());
    }

    ParseCrash crash(DiagnosticCode pitfall, String cause) {
        return new ParseCrash(pitfall, cause, placeOf(window.text()));
    }
}
