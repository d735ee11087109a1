package dev.sluice.pipeline;

import dev.sluice.pipeline.run.OutputDestinations;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Writes all of a run's outputs to one place, in the order opened but with streams before files. An output whose turn
 * has come goes straight through; the others wait in temporary files, so memory does not grow with any of them.
 */
public final class JoinedOutputs implements OutputDestinations, Closeable {
    private final OutputStream out;
    private final List<Path> waitingStreams = new ArrayList<>();
    private final List<Path> waitingFiles = new ArrayList<>();
    private final Set<Path> openSpools = new HashSet<>();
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
        List<Path> waiting = file ? waitingFiles : waitingStreams;
        // There may be an output for each record, so one that follows a finished one shares its file.
        if (waiting.isEmpty() || openSpools.contains(waiting.getLast())) {
            waiting.add(Files.createTempFile("sluice", ".out"));
        }
        Path spool = waiting.getLast();
        openSpools.add(spool);
        return new BufferedOutputStream(Files.newOutputStream(spool, StandardOpenOption.APPEND)) {
            @Override
            public void close() throws IOException {
                super.close();
                openSpools.remove(spool);
            }
        };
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
