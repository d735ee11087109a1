package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.io.StandardError;
import dev.sluice.core.io.UserFolders;
import dev.sluice.project.UserHome;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A command's standard streams, and the folders that it works with.
 *
 * @param directory where relative paths start
 */
public record CommandConsole(
        InputStream in,
        OutputStream out,
        OutputStream err,
        Path directory,
        Path cache,
        UserHome home,
        OutputDevice outDevice,
        OutputDevice errDevice) {

    /**
     * A console whose text is all UTF-8.
     *
     * @param terminal whether a person is watching standard error
     */
    public CommandConsole(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Path directory,
            Path cache,
            UserHome home,
            boolean terminal,
            boolean colour) {
        this(in, out, err, directory, cache, home, OutputDevice.REDIRECTED, new OutputDevice(terminal, colour, UTF_8));
    }

    static CommandConsole ofProcess() {
        StandardError.claim();
        // Unlike System.out and System.err, these report a full disk or a closed pipe.
        return new CommandConsole(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of(""),
                UserFolders.cache(),
                UserHome.ofUser(),
                OutputDevice.ofOutput(),
                OutputDevice.ofError());
    }

    CommandConsole writingTo(OutputStream otherOut, OutputStream otherErr) {
        return new CommandConsole(in, otherOut, otherErr, directory, cache, home, outDevice, errDevice);
    }

    /** Whether a person is watching standard error. */
    boolean terminal() {
        return errDevice.terminal();
    }

    boolean colour() {
        return errDevice.escapes()
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** The file that standard input may have been redirected from, on systems that can tell. */
    Optional<Path> inputFile() {
        return Optional.of(Path.of("/dev/stdin")).filter(_ -> in == System.in);
    }

    /** The file that standard output may have been redirected to, on systems that can tell. */
    Optional<Path> outputFile() {
        return inputFile().map(_ -> Path.of("/dev/stdout"));
    }

    /** For text on one of its two streams. A run's output is bytes, and passes no printer. */
    PrintWriter printer(OutputStream stream) {
        return (stream == err ? errDevice : outDevice).printerOn(stream);
    }

    /** A line for a person, on standard output. */
    void say(String line) {
        printer(out).append(MessageText.visible(line)).append('\n').flush();
    }
}
