package dev.sluice.testing;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.Sample;
import dev.sluice.project.TestFiles;
import dev.sluice.project.UnknownKey;
import dev.sluice.project.UnsavedFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What became of one test.
 *
 * @param faults why it could not be run; or, if it differs, the FATALs that may be why
 */
public record TestResult(Path sample, List<ResultDifference> differences, List<Diagnostic> faults, Duration time) {
    public static TestResult of(Path sample, Project project, Engine engine, Cancellation cancellation) {
        return of(sample, project, UnsavedFiles.NONE, engine, cancellation);
    }

    public static TestResult of(
            Path sample, Project project, UnsavedFiles edits, Engine engine, Cancellation cancellation) {
        Instant start = Instant.now();
        try (ActualResult actual = ActualResult.of(requestOf(sample, project, edits, engine), engine, cancellation)) {
            List<ResultDifference> differences =
                    ResultComparison.between(sample, actual.output(), actual.log(), cancellation);
            // Code that does not load fails the test, even if the test was recorded with that failure.
            Stream<Diagnostic> faults = differences.isEmpty()
                    ? actual.loadFaults().stream()
                    : actual.messages().stream().filter(message -> message.severity() == Severity.FATAL);
            return new TestResult(
                    sample, differences, faults.limit(3).toList(), Duration.between(start, Instant.now()));
        } catch (Refusal refusal) {
            return new TestResult(sample, List.of(), refusal.reasons(), Duration.between(start, Instant.now()));
        }
    }

    private static RunRequest requestOf(Path sample, Project project, UnsavedFiles edits, Engine engine)
            throws Refusal {
        UnknownKey.refuseMisspelt(project.unknownKeys());
        RunRequest request = Sample.readStrictly(sample, edits).toRequest(project.with(edits), engine.trust());
        if (!ExpectedResult.mayBeEmpty(sample, request)) {
            throw new Refusal(ProjectCodes.NO_TESTS
                    .fatal(
                            "Its pipeline writes no output, so the test would pass whatever its stylesheets made. To keep it for"
                                    + " its log alone, record it again and allow an empty result.")
                    .at(SourceLocation.inFile(sample.resolve(Sample.FILE).toString())));
        }
        return request;
    }

    /** The misspelt keys in the files that some tests do not read: the other samples', and the project's if there are no tests. */
    public static List<Diagnostic> misspeltKeysBeside(List<Path> tests, Project project) {
        List<UnknownKey> keys = new ArrayList<>(tests.isEmpty() ? project.unknownKeys() : List.of());
        project.samples().stream()
                .filter(sample -> !TestFiles.areIn(sample))
                .forEach(sample -> keys.addAll(Sample.unknownKeysIn(sample)));
        return UnknownKey.misspeltAmong(keys, Severity.ERROR);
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
                        differences.stream().map(ResultDifference::toString))
                .toList();
    }

    /** The one message of a test that has failed. */
    public Diagnostic failure() {
        int more = reasons().size() - 1;
        return ProjectCodes.TEST_FAILED
                .error("The test " + name() + " fails: " + reasons().getFirst()
                        + (more > 0 ? " There " + (more == 1 ? "is 1" : "are " + more) + " more." : ""))
                .at(
                        differences.isEmpty() && faults.getFirst().place() instanceof SourceLocation place
                                ? place
                                : SourceLocation.inFile(
                                        sample.resolve(TestFiles.OUT).toString()));
    }
}
