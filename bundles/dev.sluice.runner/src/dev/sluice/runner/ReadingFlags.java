package dev.sluice.runner;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.choice.ReadingChoices;
import java.nio.charset.Charset;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags that correct how a file is parsed, for the commands that recognise one. */
final class ReadingFlags {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "The file's format, if it is not recognised rightly: json, xml, csv, semicolons, tsv, table, w3c, zeek, "
                            + "access, syslog, cef, leef, auditd, pairs or lines.")
    Optional<LogFormat> format = Optional.empty();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding, such as Shift_JIS.")
    Optional<Charset> encoding = Optional.empty();

    @Option(names = "--skip", paramLabel = "REGEX", description = "Lines that hold a match are no records.")
    Optional<String> skip = Optional.empty();

    ReadingChoices choices() {
        return new ReadingChoices(format, encoding, skip, Optional.empty());
    }
}
