package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Expected;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.project.TestRecorder;
import dev.sluice.project.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Runs the samples that have expected results, and prints how each differs.")
final class TestCommand extends Subcommand {
    private static final int MOST_SHOWN = 20;
    private static final int WIDEST = 50;

    @Parameters(
            paramLabel = "PROJECT",
            arity = "0..1",
            description = "A project, or one of its samples. The default is the one you are in.")
    Optional<Path> path = Optional.empty();

    @Option(
            names = "--update",
            description = "Record what every sample now gives, which makes each a test. It pins their clocks.")
    boolean update;

    @Option(
            names = "--record",
            paramLabel = "[PART:]N",
            description = "Save this record of the sample as a test of its own.")
    Optional<String> record = Optional.empty();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    Optional<Path> junit = Optional.empty();

    @Mixin
    LibraryFlags libraries = new LibraryFlags();

    @Mixin
    TrustFlags trust = new TrustFlags();

    @Override
    void execute(Console console, Report report) throws Refusal {
        Path given = path.orElse(console.directory());
        Project project = libraries.open(Project.enclosing(given).orElse(given), console);
        report.nameDocumentsOf(project.snapshot());
        List<Path> samples = Files.isRegularFile(given.resolve(Sample.FILE))
                ? List.of(given.toAbsolutePath().normalize())
                : project.samples();
        try (Engine engine = new Engine(trust.granted(), console.cache())) {
            TestRecorder recorder = new TestRecorder(project, engine, cancellation);
            Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
            if (record.isPresent()) {
                if (samples.size() != 1) {
                    throw usage("--record needs one sample's folder.");
                }
                console.say("Saved " + recorder.recordOne(samples.getFirst(), StepCommand.recordOf(record.get()), now)
                        + ".");
                return;
            }
            List<TestResult> results = new ArrayList<>();
            for (Path sample : samples) {
                if (update) {
                    recorder.record(sample, now);
                }
                if (Expected.isIn(sample)) {
                    results.add(TestResult.of(sample, project, engine, cancellation));
                    print(results.getLast(), console, report);
                }
            }
            conclude(project, results, console);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(junit.map(Path::toString).orElse("the cache"), e));
        }
    }

    private void print(TestResult result, Console console, Report report) {
        console.say((!result.passed() ? "FAILED   " : update ? "recorded " : "passed   ") + result.name());
        if (result.passed()) {
            return;
        }
        result.faults().forEach(fault -> console.say("  " + fault.message()));
        if (!result.differences().isEmpty()) {
            Stream<List<String>> rows = result.differences().stream()
                    .limit(MOST_SHOWN)
                    .map(difference ->
                            List.of(difference.place(), cellOf(difference.expected()), cellOf(difference.actual())));
            console.printer(console.out())
                    .append(Columns.of(
                            0,
                            Stream.concat(Stream.of(List.of("", "expected", "actual")), rows)
                                    .toList()))
                    .flush();
        }
        if (result.differences().size() > MOST_SHOWN) {
            console.say("  and at least " + (result.differences().size() - MOST_SHOWN) + " more");
        }
        // A person has just read it above, but a program expects the log where it always is.
        (logFormat == Format.JSON ? report : (Log) report::count).report(result.failure());
    }

    private static String cellOf(Optional<String> value) {
        return value.map(text -> text.length() > WIDEST ? text.substring(0, WIDEST) + "…" : text)
                .map(Words::quote)
                .orElse("(none)");
    }

    private void conclude(Project project, List<TestResult> results, Console console) throws IOException {
        if (junit.isPresent()) {
            Files.createDirectories(junit.get().toAbsolutePath().getParent());
            AtomicFile.write(
                    junit.get(), JUnitReport.of(project.name(), results).getBytes(UTF_8));
        }
        long passed = results.stream().filter(TestResult::passed).count();
        console.say(
                results.isEmpty()
                        ? "No sample has an expected.out. sluice test --update records one for each."
                        : passed + " passed, " + (results.size() - passed) + " failed.");
    }
}
