package dev.sluice.core.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Keeps a log in bounded memory: the first thousand messages of each severity, and each hint once. */
public final class BoundedLog implements DiagnosticLog {
    private static final int MOST_OF_A_SEVERITY = 1000;

    private final List<Diagnostic> messages = new ArrayList<>();
    private final int[] counts = new int[Severity.values().length];
    private final HintCollector hints = new HintCollector();

    @Override
    public void report(Diagnostic diagnostic) {
        if (diagnostic.severity() == Severity.HINT) {
            hints.report(diagnostic);
        } else if (counts[diagnostic.severity().ordinal()] < MOST_OF_A_SEVERITY) {
            counts[diagnostic.severity().ordinal()]++;
            messages.add(diagnostic);
        }
    }

    public List<Diagnostic> kept() {
        return Stream.concat(messages.stream(), hints.all().stream()).toList();
    }
}
