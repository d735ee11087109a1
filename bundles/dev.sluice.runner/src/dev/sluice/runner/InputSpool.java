package dev.sluice.runner;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.ByteSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Keeps what can be read only once, such as standard input or a pipe, in private temporary files until the run ends. */
final class InputSpool implements Closeable {
    private final CommandConsole console;
    private final List<Path> files = new ArrayList<>();

    InputSpool(CommandConsole console) {
        this.console = console;
    }

    ByteSource dataOf(String input) throws Refusal {
        boolean standardInput = input.equals("-");
        String label = standardInput ? "standard input" : input;
        Path file = console.directory().resolve(input);
        if (!standardInput && (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file))) {
            return ByteSource.ofLog(file);
        }
        try {
            Path copy = Files.createTempFile("sluice", ".in");
            files.add(copy);
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                if (standardInput) {
                    // It stays open, so that an output which is the same file can be recognised.
                    console.in().transferTo(out);
                } else {
                    Files.copy(file, out);
                }
            }
            return ByteSource.of(label, copy);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(label, e));
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }
}
