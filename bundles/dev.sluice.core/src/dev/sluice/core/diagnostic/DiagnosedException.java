package dev.sluice.core.diagnostic;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.jdt.annotation.Nullable;

/** A failure whose cause and place are already known. {@link FileFaults} gives those, and blames no other file for it. */
public final class DiagnosedException extends IOException {

    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public DiagnosedException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.message(), cause);
        this.diagnostic = diagnostic;
    }

    /**
     * Why work on another thread has ended early, for those who wait for it.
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
