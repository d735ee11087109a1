package dev.sluice.project;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * What became of one test.
 *
 * @param faults why it could not be run; or, if it differs, the FATALs that may be why
 */
public record TestResult(Path sample, List<Difference> differences, List<Diagnostic> faults, Duration time) {
    public static TestResult of(Path sample, Project project, Engine engine, Cancellation cancellation) {
        return of(sample, project, Edits.NONE, engine, cancellation);
    }

    public static TestResult of(Path sample, Project project, Edits edits, Engine engine, Cancellation cancellation) {
        Instant start = Instant.now();
        Tally log = new Tally();
        try {
            RunRequest request = Sample.read(sample, edits).toRequest(project.with(edits), engine.trust());
            List<Difference> differences =
                    Difference.between(Expected.in(sample), Expected.of(request, engine, log, cancellation));
            return new TestResult(
                    sample,
                    differences,
                    log.kept().stream()
                            .filter(message -> !differences.isEmpty() && message.severity() == Severity.FATAL)
                            .limit(3)
                            .toList(),
                    Duration.between(start, Instant.now()));
        } catch (Refusal refusal) {
            return new TestResult(sample, List.of(), refusal.reasons(), Duration.between(start, Instant.now()));
        }
    }

    public String name() {
        return String.valueOf(sample.getFileName());
    }

    public boolean passed() {
        return differences.isEmpty() && faults.isEmpty();
    }

    /** Why it failed, a line for each reason. */
    public List<String> reasons() {
        return Stream.concat(
                        faults.stream().map(Diagnostic::message),
                        differences.stream().map(Difference::toString))
                .toList();
    }

    /** The one message of a test that has failed. */
    public Diagnostic failure() {
        int more = reasons().size() - 1;
        return ProjectCodes.TEST_FAILED
                .error("The test " + name() + " fails: " + reasons().getFirst()
                        + (more > 0 ? " There " + (more == 1 ? "is 1" : "are " + more) + " more." : ""))
                .at(Place.inFile(sample.resolve(Expected.OUT).toString()));
    }
}
