package dev.sluice.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.JoinedOutputs;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.run.RunTotals;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.TestFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A run's output and log, in the form that a test stores. They are kept in private temporary files until this is
 * closed, so they may be of any size.
 */
final class ActualResult implements AutoCloseable {

    private final Path output;
    private final Path log;
    private final BoundedLog messages = new BoundedLog();
    private final LoadFaults loadFaults = new LoadFaults(messages);
    private RunTotals totals = new RunTotals();

    private ActualResult(Path output, Path log) {
        this.output = output;
        this.log = log;
    }

    static ActualResult of(RunRequest request, Engine engine, Cancellation cancellation) throws Refusal {
        try {
            ActualResult result =
                    new ActualResult(Files.createTempFile("sluice", ".out"), Files.createTempFile("sluice", ".tmp"));
            boolean finished = false;
            try {
                result.run(request, engine, cancellation);
                finished = true;
                return result;
            } finally {
                if (!finished) {
                    result.close();
                }
            }
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable("a test's result in " + System.getProperty("java.io.tmpdir"), e));
        }
    }

    private void run(RunRequest request, Engine engine, Cancellation cancellation) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(output));
                JoinedOutputs outputs = new JoinedOutputs(out);
                PrintStream pinned =
                        new PrintStream(new BufferedOutputStream(Files.newOutputStream(log)), false, UTF_8)) {
            totals = engine.run(
                    request,
                    outputs,
                    message -> {
                        loadFaults.report(message);
                        ExpectedResult.lineOf(message).ifPresent(pinned::print);
                    },
                    cancellation);
            outputs.finish();
            if (pinned.checkError()) {
                throw new IOException("there is no room for its log");
            }
        }
    }

    Path output() {
        return output;
    }

    Path log() {
        return log;
    }

    List<Diagnostic> messages() {
        return messages.kept();
    }

    List<Diagnostic> loadFaults() {
        return loadFaults.all();
    }

    RunTotals totals() {
        return totals;
    }

    /** Whether no record reached the output, which may yet hold a writer's heading or brackets. */
    boolean isEmpty() {
        return output.toFile().length() == 0 || totals.nothingWritten().isPresent();
    }

    /** Whether a test already expects this output. */
    boolean hasOutputOf(Path sample) {
        return isSame(sample.resolve(TestFiles.OUT), output);
    }

    boolean hasLogOf(Path sample) {
        return isSame(sample.resolve(TestFiles.LOG), log);
    }

    private static boolean isSame(Path expected, Path actual) {
        try {
            return Files.mismatch(expected, actual) < 0;
        } catch (IOException noTest) {
            return false;
        }
    }

    /** Adds its files to a transaction. It must stay open until the transaction has been applied. */
    void writeTo(Path sample, FileTransaction changes) {
        changes.write(sample.resolve(TestFiles.OUT), ByteSource.of(output));
        changes.write(sample.resolve(TestFiles.LOG), ByteSource.of(log));
    }

    @Override
    public void close() {
        // One that cannot be deleted is left to expire with the system's other temporary files.
        output.toFile().delete();
        log.toFile().delete();
    }
}
