package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * What standard output or standard error leads to.
 *
 * @param terminal whether a person is watching it
 * @param escapes whether it obeys the escape sequences for colour
 * @param encoding that of text for it, which is UTF-8 for anything but a terminal
 */
record OutputDevice(boolean terminal, boolean escapes, Charset encoding) {

    static final OutputDevice REDIRECTED = new OutputDevice(false, false, UTF_8);

    private static final int FILE_TYPE = 0170000;
    private static final int CHARACTER_DEVICE = 0020000;

    /** What the C library calls ASCII, which it reports for any locale that is not installed. */
    private static final String NO_LOCALE = "ANSI_X3.4-1968";

    static OutputDevice ofOutput() {
        return of(1, "stdout.encoding", Optional.empty());
    }

    /** The property is for a terminal that looks like a pipe, as Git Bash's does. */
    static OutputDevice ofError() {
        return of(
                2,
                "stderr.encoding",
                Optional.ofNullable(System.getProperty("sluice.terminal")).map(Boolean::valueOf));
    }

    /** Java's own console answers only for standard input and output together. */
    private static OutputDevice of(int descriptor, String encodingProperty, Optional<Boolean> told) {
        boolean windows = File.separatorChar == '\\';
        WindowsConsole.Kind console = windows ? WindowsConsole.prepare(descriptor) : WindowsConsole.Kind.NONE;
        if (!told.orElseGet(() -> windows ? console != WindowsConsole.Kind.NONE : isTerminal(descriptor))) {
            return REDIRECTED;
        }
        String encoding = System.getProperty(encodingProperty, NO_LOCALE);
        return new OutputDevice(
                true,
                console != WindowsConsole.Kind.PLAIN && !"dumb".equals(System.getenv("TERM")),
                encoding.equals(NO_LOCALE) ? UTF_8 : charsetOf(encoding));
    }

    private static Charset charsetOf(String name) {
        return Optional.of(Charset.forName(name, UTF_8))
                .filter(Charset::canEncode)
                .orElse(UTF_8);
    }

    /** No device but a terminal and the null one is written to. A native call would add a tenth to a short command. */
    private static boolean isTerminal(int descriptor) {
        try {
            Map<String, Object> file = Files.readAttributes(Path.of("/dev/fd/" + descriptor), "unix:mode,rdev");
            return ((Integer) file.get("mode") & FILE_TYPE) == CHARACTER_DEVICE
                    && !file.get("rdev").equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev"));
        } catch (IOException closed) {
            return false;
        }
    }

    PrintWriter printerOn(OutputStream stream) {
        Writer writer = new OutputStreamWriter(stream, encoding);
        return new PrintWriter(encoding.equals(UTF_8) ? writer : new EscapingWriter(writer, encoding), true);
    }
}
