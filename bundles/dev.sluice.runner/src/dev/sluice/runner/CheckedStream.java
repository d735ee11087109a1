package dev.sluice.runner;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Remembers that a write has failed, since a {@link PrintWriter} over it would tell no one. */
@NonNullByDefault({})
final class CheckedStream extends FilterOutputStream {

    /** The messages by which Unix and Windows report a closed pipe. */
    private static final Set<String> CLOSED_PIPE =
            Set.of("Broken pipe", "The pipe is being closed", "The pipe has been ended");

    private volatile IOException failure;

    CheckedStream(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int single) throws IOException {
        write(new byte[] {(byte) single}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** A reader such as {@code head} that has seen enough is no failure. Java tells of that only in the system's words. */
    Optional<IOException> failure() {
        return Optional.ofNullable(failure).filter(fault -> !CLOSED_PIPE.contains(String.valueOf(fault.getMessage())));
    }
}
