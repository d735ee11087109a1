package dev.sluice.pipeline.element;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.RunLog;
import dev.sluice.pipeline.run.RunTotals;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides by Stroom's flags whether a record is dropped, and says when it is dropped for a fault that is not its own. */
final class DropDecision {
    private final StageWiring wiring;
    private final RunLog log;
    private final Set<String> upstream;
    private final Optional<PipelineElement> rival;
    private Optional<Diagnostic> fatal = Optional.empty();
    private long droppedAfterFatal;

    DropDecision(StageWiring wiring) {
        this.wiring = wiring;
        log = wiring.run().log();
        PipelineElement self = wiring.element();
        upstream = wiring.pipeline().pathTo(self.id()).stream()
                .map(PipelineElement::id)
                .collect(toSet());
        rival = wiring.pipeline().elements().stream()
                .filter(other -> other.type() == self.type()
                        && !upstream.contains(other.id())
                        && self.downwards().noneMatch(below -> below == other))
                .findFirst();
    }

    boolean dropsRecord() {
        List<Diagnostic> errors = log.takePending();
        Optional<Diagnostic> stop = log.fatal();
        if (stop.isPresent()) {
            fatal = stop;
            droppedAfterFatal += isOwn(stop.get()) ? 0 : 1;
        } else if (errors.isEmpty()) {
            return false;
        } else {
            explain(errors);
        }
        Diagnostic cause = stop.orElseGet(errors::getFirst);
        wiring.suspect(
                RunTotals.Likelihood.DROPPED,
                "Every record was dropped, the first for this: " + MessageText.sentence(cause.message()),
                cause.place());
        return true;
    }

    private void explain(List<Diagnostic> errors) {
        RecordRange dropped = log.records();
        String victim = dropped == null ? "a record" : dropped.toString();
        if (errors.stream().noneMatch(this::isOwn)) {
            Diagnostic error = errors.getFirst();
            wiring.log()
                    .report(
                            isLateSchemaFault(error)
                                    ? PipelineCodes.INVALID_RECORD_KEPT.hint("The invalid " + ownerOf(error)
                                            + " was written, and " + victim + " was dropped in its place.")
                                    : PipelineCodes.WRONG_RECORD_DROPPED.hint(
                                            "The good " + victim + " was dropped for an error that " + error.element()
                                                    + " logged about " + ownerOf(error) + "."));
        }
        rival.ifPresent(other -> wiring.log()
                .report(PipelineCodes.ERRORS_NOT_FILTERED.hint("This filter dropped " + victim
                        + " and cleared the error, so " + other.id() + " never saw it.")));
    }

    /** Where only the batch is known, the error is taken to be the record's own. */
    private boolean isOwn(Diagnostic error) {
        RecordRange about = error.records();
        RecordRange current = log.records();
        return error.part() == log.part()
                && upstream.contains(error.element())
                && (current == null
                        || about != null && about.first() <= current.last() && current.first() <= about.last());
    }

    private boolean isLateSchemaFault(Diagnostic error) {
        return error.is(PipelineCodes.SCHEMA_INVALID) && upstream.contains(error.element());
    }

    private String ownerOf(Diagnostic error) {
        RecordRange about = error.records();
        SourceLocation place = error.place();
        String owner = about != null
                ? about.toString()
                : place != null && place.position().isKnown()
                        ? "line " + place.position().line()
                        : "no record";
        return error.part() == log.part()
                        || wiring.run().state().stream().parts().size() == 1
                ? owner
                : owner + " of part " + error.part();
    }

    void endPart(boolean failed) {
        // These two have hints of their own.
        fatal.filter(cause -> !failed
                        && droppedAfterFatal > 0
                        && !cause.is(ParserCodes.JSON_MALFORMED)
                        && !cause.is(PipelineCodes.SCHEMA_CHOICE))
                .ifPresent(cause -> log.hintAbout(
                        cause,
                        PipelineCodes.FATAL_DROPS_REST
                                .hint("One FATAL cost " + MessageText.count(droppedAfterFatal, "other record") + ".")
                                .from(wiring.element().id())));
        fatal = Optional.empty();
        droppedAfterFatal = 0;
    }

    /** A fault at the end of the last record has no record left to drop. */
    void finish() {
        log.takePending().stream()
                .filter(this::isLateSchemaFault)
                .findFirst()
                .ifPresent(error -> log.hintAbout(
                        error,
                        PipelineCodes.INVALID_RECORD_KEPT
                                .hint("The invalid " + ownerOf(error) + " was written.")
                                .from(wiring.element().id())));
    }
}
