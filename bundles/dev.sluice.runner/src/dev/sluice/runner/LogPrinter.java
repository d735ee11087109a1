package dev.sluice.runner;

import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import java.util.function.LongSupplier;

/** The log on standard error. */
abstract class LogPrinter implements DiagnosticLog, AutoCloseable {
    private boolean faults;

    @Override
    public final void report(Diagnostic diagnostic) {
        count(diagnostic);
        print(
                diagnostic.count() > 1
                        ? diagnostic.withMessage(diagnostic.message() + " (This is the first of "
                                + MessageText.number(diagnostic.count()) + " times.)")
                        : diagnostic);
    }

    /** Lets a message that is shown elsewhere decide the exit status. */
    final void count(Diagnostic diagnostic) {
        faults |= diagnostic.severity().isFault();
    }

    final boolean hasFaults() {
        return faults;
    }

    abstract void print(Diagnostic diagnostic);

    /** Lets places be given by the names of documents, and with their text. */
    void nameDocumentsOf(Snapshot documents) {}

    /** @param recordsRead may be asked from another thread, and need not be exact */
    void showProgress(LongSupplier recordsRead) {}

    /** The closing line, for a person who is watching. */
    void conclude(String summary) {}

    @Override
    public void close() {}
}
