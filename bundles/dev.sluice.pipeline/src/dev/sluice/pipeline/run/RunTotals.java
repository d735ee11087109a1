package dev.sluice.pipeline.run;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/** What became of a run's records, and why there may be none. */
public final class RunTotals {
    /** How likely a cause is to be the real one, most likely first. */
    public enum Likelihood {
        NAMESPACE,
        VERSION,
        HEADER,
        DROPPED,
        NO_MATCH
    }

    private final SortedMap<Likelihood, Diagnostic> suspects = new TreeMap<>();
    private long parsed;
    private long countedRead = -1;
    private long countedWritten = -1;
    private long items;
    private long dropped;

    public void addParsed() {
        parsed++;
    }

    /** The number of records that have been parsed so far. */
    public long parsed() {
        return parsed;
    }

    /** Adds the count of a {@code RecordCountFilter}. */
    public void addCounted(boolean read, long count) {
        if (read) {
            countedRead = Math.max(countedRead, 0) + count;
        } else {
            countedWritten = Math.max(countedWritten, 0) + count;
        }
    }

    public void addItem() {
        items++;
    }

    public void addDropped() {
        dropped++;
    }

    /** The records read, by the pipeline's own counter if it has one, and else by its parser. */
    public long read() {
        return countedRead < 0 ? parsed : countedRead;
    }

    /** The records written, by the pipeline's own counter if it has one, and else by its writers. */
    public long written() {
        return countedWritten < 0 ? items : countedWritten;
    }

    public long dropped() {
        return dropped;
    }

    /** Records a possible cause, to be reported if nothing is written. */
    public void suspect(Likelihood likelihood, String element, String cause, @Nullable SourceLocation place) {
        suspects.putIfAbsent(
                likelihood,
                PipelineCodes.NOTHING_WRITTEN.info(cause).from(element).at(place));
    }

    /** The hint for a run that read records and wrote nothing. */
    public Optional<Diagnostic> nothingWritten() {
        if (parsed == 0 || items > 0) {
            return Optional.empty();
        }
        String causes = suspects.values().stream()
                .limit(2)
                .map(suspect -> " " + suspect.message())
                .collect(joining());
        Diagnostic hint = PipelineCodes.NOTHING_WRITTEN.hint(MessageText.count(parsed, "record")
                + (parsed == 1 ? " was" : " were") + " read, and nothing was written." + causes);
        return Optional.of(suspects.values().stream()
                .findFirst()
                .map(likeliest -> hint.from(likeliest.element()).at(likeliest.place()))
                .orElse(hint));
    }
}
