package dev.sluice.authoring.format;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.choice.ReadingChoices;
import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.authoring.input.LogText;
import dev.sluice.core.diagnostic.Refusal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Settles which format a log has. Its text decides only that: each format's parser follows the specification. */
public final class FormatRecognition {
    private FormatRecognition() {}

    /** @param path what the user calls the log */
    public static LogSyntax syntaxOf(LogText text, ReadingChoices choices, Path path) throws Refusal {
        Optional<LogFormat> chosen = choices.format();
        Optional<LogSyntax> found = chosen.isPresent() ? syntaxAs(chosen.get(), text) : recognise(text);
        return choices.timePattern()
                .filter(_ -> chosen.or(() -> found.map(LogSyntax::format)).orElse(LogFormat.LINES) == LogFormat.LINES)
                .flatMap(pattern -> TimestampedFormat.syntaxFor(pattern, text))
                .or(() -> found)
                .orElseThrow(() -> AuthoringCodes.unrecognised(
                        path,
                        chosen.map(format -> "cannot be read in the format \"" + format.title() + "\"")
                                .orElse(
                                        text.content().size() == 1
                                                ? "has just one line, which may be a heading but is no record"
                                                : "is no table, JSON or XML, and its lines carry no timestamp")));
    }

    /** The most particular format that fits. */
    private static Optional<LogSyntax> recognise(LogText text) {
        return Stream.<Supplier<Optional<LogSyntax>>>of(
                        () -> JsonFormat.syntaxOf(text),
                        () -> XmlFormat.syntaxOf(text),
                        () -> FieldsLineFormat.syntaxOf(text),
                        () -> TableFormat.headedAndTimed(text),
                        () -> when(SiemFormats.fitsCef(text), LogFormat.CEF, text),
                        () -> when(SiemFormats.fitsLeef(text), LogFormat.LEEF, text),
                        () -> when(AccessLogFormat.fits(text), LogFormat.ACCESS, text),
                        () -> when(PairsFormat.fitsAuditd(text), LogFormat.AUDITD, text),
                        () -> when(SyslogFormat.fits(text), LogFormat.SYSLOG, text),
                        () -> when(PairsFormat.fits(text), LogFormat.PAIRS, text),
                        () -> TableFormat.timed(text),
                        () -> TimestampedFormat.syntaxOf(text),
                        () -> TableFormat.any(text))
                .flatMap(recogniser -> recogniser.get().stream())
                .findFirst();
    }

    private static Optional<LogSyntax> when(boolean fits, LogFormat format, LogText text) {
        return fits ? syntaxAs(format, text) : Optional.empty();
    }

    private static Optional<LogSyntax> syntaxAs(LogFormat format, LogText text) {
        return switch (format) {
            case JSON -> JsonFormat.syntaxOf(text);
            case XML -> XmlFormat.syntaxOf(text);
            case CSV, SEMICOLONS, TSV, TABLE -> TableFormat.as(format, text);
            case W3C, ZEEK -> FieldsLineFormat.syntaxOf(text);
            case ACCESS -> Optional.of(AccessLogFormat.syntaxOf(text));
            case SYSLOG -> Optional.of(SyslogFormat.syntaxOf(text));
            case CEF -> Optional.of(SiemFormats.cef(text));
            case LEEF -> Optional.of(SiemFormats.leef(text));
            case AUDITD -> Optional.of(PairsFormat.auditd(text));
            case PAIRS -> Optional.of(PairsFormat.syntaxOf(text));
            case LINES -> TimestampedFormat.syntaxOf(text);
        };
    }
}
