package dev.sluice.core.diagnostic;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An I/O failure whose cause and place are already known. {@link FileFaults} passes those on, instead of blaming the
 * file that was being read.
 */
public final class DiagnosedException extends IOException {

    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public DiagnosedException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.message(), cause);
        this.diagnostic = diagnostic;
    }

    /**
     * Describes the failure of background work, for the threads that wait for it.
     *
     * @param work such as {@code Indexing the sample}
     */
    public static DiagnosedException ofFailed(String work, Throwable cause) {
        return switch (cause) {
            case DiagnosedException known -> known;
            case UncheckedIOException unchecked -> ofFailed(work, unchecked.getCause());
            case OutOfMemoryError _ -> new DiagnosedException(SizeLimits.outOfMemory(), cause);
            default ->
                new DiagnosedException(
                        CoreCodes.BACKGROUND_FAILED.fatal(
                                work + " has failed: " + MessageText.sentence(cause.toString())),
                        cause);
        };
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
