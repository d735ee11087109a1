package dev.sluice.stepping;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.results.RecordResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the real run did with a step's record.
 *
 * @param inBatch by element id, the record's output within its batch, or the whole batch's output if the record is
 *     unaligned; empty if the record gives the same output when it is run alone
 */
public record BatchResult(RecordResult recordResult, Map<String, Step.Panes> inBatch) {
    /**
     * Puts the messages that only the real run gave in front of a step's own. The result always includes the fault for
     * which the record was dropped.
     */
    public List<Diagnostic> addTo(List<Diagnostic> alone) {
        Stream<Diagnostic> onlyReal = Stream.concat(recordResult.cause().stream(), recordResult.messages().stream())
                .filter(real -> alone.stream()
                        .noneMatch(own ->
                                own.code().equals(real.code()) && own.message().equals(real.message())));
        return Stream.concat(onlyReal.distinct(), alone.stream()).toList();
    }
}
