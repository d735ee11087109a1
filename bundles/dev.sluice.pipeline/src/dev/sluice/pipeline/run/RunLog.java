package dev.sluice.pipeline.run;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.HintCollector;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.RawSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The log of one run. It fills in each message's element, part, record and place from where the run has got to, gives
 * each hint once, and keeps the two error flags by which Stroom drops records.
 */
public final class RunLog {
    private static final int STROOM_LOG_CAP = 1000;
    private static final int MOST_PENDING = 1000;

    private final DiagnosticLog out;
    private final HintCollector hints = new HintCollector();
    private final long[] counts = new long[Severity.values().length];
    private final List<Diagnostic> pending = new ArrayList<>();
    private DiagnosticLog hintListener = DiagnosticLog.DISCARD;
    private @Nullable Diagnostic fatal;
    private @Nullable Diagnostic lastFatal;
    private int part = Diagnostic.NO_PART;
    private @Nullable SourceLocation input;
    private @Nullable RecordRange records;
    private @Nullable RawSpan span;
    private @Nullable Diagnostic firstError;

    public RunLog(DiagnosticLog out) {
        this.out = out;
    }

    /** @param element null for a message of the run itself */
    public DiagnosticLog of(@Nullable String element) {
        return diagnostic -> report(diagnostic.element() == null ? diagnostic.from(element) : diagnostic);
    }

    private void report(Diagnostic given) {
        Diagnostic diagnostic = given.inPart(part).about(given.records() == null ? records : given.records());
        if (diagnostic.place() == null) {
            diagnostic = diagnostic.at(placeOf(diagnostic.records()));
        }
        counts[diagnostic.severity().ordinal()]++;
        switch (diagnostic.severity()) {
            case HINT -> {
                addHint(diagnostic);
                return;
            }
            case ERROR -> {
                firstError = firstError == null ? diagnostic : firstError;
                setPending(diagnostic);
            }
            case FATAL -> {
                fatal = fatal == null ? diagnostic : fatal;
                lastFatal = diagnostic;
            }
            case INFO, WARN -> {}
        }
        out.report(diagnostic);
    }

    /** The log gives each hint once, at the end of the run. This listener is told of every occurrence, as it happens. */
    public void watchHints(DiagnosticLog listener) {
        hintListener = listener;
    }

    private void addHint(Diagnostic hint) {
        hints.report(hint);
        hintListener.report(hint);
    }

    /** Reports a hint about an earlier message, which keeps its own part, record and place. */
    public void hintAbout(Diagnostic earlier, Diagnostic hint) {
        addHint(hint.inPart(earlier.part()).about(earlier.records()).at(earlier.place()));
    }

    /** The start of some records in the raw input, or else just the input. */
    public @Nullable SourceLocation placeOf(@Nullable RecordRange some) {
        SourceLocation file = input;
        return file == null || some == null ? file : file.at(some.start());
    }

    public void startPart(int number, SourceLocation file) {
        part = number;
        input = file;
    }

    public void endPart() {
        part = Diagnostic.NO_PART;
        input = null;
        records = null;
        span = null;
        fatal = null;
        lastFatal = null;
    }

    public int part() {
        return part;
    }

    /** The input records from which the events now flowing come. */
    public @Nullable RecordRange records() {
        return records;
    }

    public void moveTo(@Nullable RecordRange current) {
        records = current;
    }

    /** The raw text of the element that the parser ended last. */
    public @Nullable RawSpan span() {
        return span;
    }

    public void setSpan(RawSpan latest) {
        span = latest;
    }

    public Optional<Diagnostic> firstError() {
        return Optional.ofNullable(firstError);
    }

    public void setPending(Diagnostic error) {
        if (pending.size() < MOST_PENDING) {
            pending.add(error);
        }
    }

    /** The faults for which a record that ended now would be dropped. */
    public List<Diagnostic> raisedFlags() {
        return fatal != null ? fatal().stream().toList() : List.copyOf(pending);
    }

    /** Clears the pending flag, and gives the errors that had set it. */
    public List<Diagnostic> takePending() {
        List<Diagnostic> errors = pending.isEmpty() ? List.of() : List.copyOf(pending);
        pending.clear();
        return errors;
    }

    /** The message that set the fatal flag, which lasts until the part ends. */
    public Optional<Diagnostic> fatal() {
        return Optional.ofNullable(fatal);
    }

    public Optional<Diagnostic> lastFatal() {
        return Optional.ofNullable(lastFatal);
    }

    public long count(Severity severity) {
        return counts[severity.ordinal()];
    }

    /** Releases the hints, whose counts are known only now. */
    public void finish() {
        String totals = Stream.of(Severity.INFO, Severity.WARN, Severity.ERROR, Severity.FATAL)
                .filter(severity -> count(severity) > STROOM_LOG_CAP)
                .map(severity -> MessageText.count(count(severity), severity + " message"))
                .collect(joining(" and "));
        if (!totals.isEmpty()) {
            hints.report(PipelineCodes.LOG_TRUNCATED.hint("There are " + totals
                    + ", of which a server would log only the first " + MessageText.number(STROOM_LOG_CAP) + "."));
        }
        hints.all().forEach(out::report);
    }
}
