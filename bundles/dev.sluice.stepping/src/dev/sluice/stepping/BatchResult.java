package dev.sluice.stepping;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.results.RecordResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the real run did with a step's record.
 *
 * @param inBatch by element, what the record gave among its batch, or what the whole batch gave if it is unaligned; empty
 *     if that is what it gives alone
 */
public record BatchResult(RecordResult recordResult, Map<String, Step.Panes> inBatch) {
    /** A step's messages, after those that only the real run gave: the fault for which it was dropped is always among them. */
    public List<Diagnostic> addTo(List<Diagnostic> alone) {
        Stream<Diagnostic> onlyReal = Stream.concat(recordResult.cause().stream(), recordResult.messages().stream())
                .filter(real -> alone.stream()
                        .noneMatch(own ->
                                own.code().equals(real.code()) && own.message().equals(real.message())));
        return Stream.concat(onlyReal.distinct(), alone.stream()).toList();
    }
}
