package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.Code;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.Reading;

/** Places the messages of one run in the input. Stroom puts them all at the start of the pass; these are exact. */
record SplitterLog(Window window, Reading reading) {
    Place placeOf(Slice text) {
        return reading.placeOf(window.positionOf(text));
    }

    void report(Diagnostic diagnostic, Slice text) {
        reading.report(diagnostic.at(placeOf(text)));
    }

    /** At the front of the root's match. */
    void report(Diagnostic diagnostic) {
        report(diagnostic, window.text());
    }

    ParseCrash crash(Code pitfall, String cause) {
        return new ParseCrash(pitfall, cause, placeOf(window.text()));
    }
}
