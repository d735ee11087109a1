package dev.sluice.core.diagnostic;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.zip.ZipException;

/** Turns file system exceptions into diagnostics, since their own messages are often a bare path. */
public final class FileFaults {
    private FileFaults() {}

    public static Diagnostic unreadable(Object file, IOException cause) {
        if (cause instanceof DiagnosedException known) {
            return known.diagnostic();
        }
        return CoreCodes.FILE_UNREADABLE
                .fatal("Cannot read " + file + ": " + reason(cause) + ".")
                .at(SourceLocation.inFile(file.toString()));
    }

    public static Diagnostic unwritable(Object file, IOException cause) {
        if (cause instanceof DiagnosedException known) {
            return known.diagnostic();
        }
        return CoreCodes.FILE_UNWRITABLE
                .fatal("Cannot write " + file + ": " + reason(cause) + ".")
                .at(SourceLocation.inFile(file.toString()));
    }

    private static String reason(IOException cause) {
        return switch (cause) {
            case NoSuchFileException _ -> "there is no such file or folder";
            case AccessDeniedException _ -> "permission is denied";
            case NotDirectoryException _, FileAlreadyExistsException _ -> "a file stands where a folder is needed";
            case ZipException zip -> "it is not a sound zip file (" + zip.getMessage() + ")";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> String.valueOf(cause.getMessage());
        };
    }
}
