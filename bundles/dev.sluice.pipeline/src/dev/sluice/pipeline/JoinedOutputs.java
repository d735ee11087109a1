package dev.sluice.pipeline;

import dev.sluice.pipeline.run.Outputs;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Writes all of a run's outputs to one place, in the order opened but with streams before files. An output whose turn
 * has come goes straight through; the others wait in temporary files, so memory does not grow with any of them.
 */
public final class JoinedOutputs implements Outputs, Closeable {
    private final OutputStream out;
    private final List<Path> waitingStreams = new ArrayList<>();
    private final List<Path> waitingFiles = new ArrayList<>();
    private boolean busy;

    public JoinedOutputs(OutputStream out) {
        this.out = out;
    }

    @Override
    public OutputStream open(String appender, boolean file) throws IOException {
        if (!file && !busy && waitingStreams.isEmpty()) {
            busy = true;
            return new Direct();
        }
        Path spool = Files.createTempFile("sluice", ".out");
        (file ? waitingFiles : waitingStreams).add(spool);
        return new BufferedOutputStream(Files.newOutputStream(spool));
    }

    /** Adds the outputs that had to wait. */
    public void finish() throws IOException {
        for (Path spool : waiting()) {
            Files.copy(spool, out);
        }
        out.flush();
    }

    @Override
    public void close() throws IOException {
        for (Path spool : waiting()) {
            Files.deleteIfExists(spool);
        }
    }

    private List<Path> waiting() {
        return Stream.concat(waitingStreams.stream(), waitingFiles.stream()).toList();
    }

    @NonNullByDefault({})
    private final class Direct extends OutputStream {
        @Override
        public void write(int single) throws IOException {
            out.write(single);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() {
            busy = false;
        }
    }
}
