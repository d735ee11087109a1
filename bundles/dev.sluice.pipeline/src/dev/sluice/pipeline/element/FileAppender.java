package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.xslt.state.StreamState;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says which file a server would write, and keeps the bytes with the run's other outputs. */
final class FileAppender extends AbstractAppender {
    private static final ElementProperty<String> PATHS = ElementProperty.text(
            "outputPaths", "Paths, separated by commas, with variables such as ${feed} and ${uuid}. It is required.");
    private static final ElementProperty<Boolean> COMPRESS = ElementProperty.flag(
            "useCompression", false, "Whether a server compresses the file. Sluice gives the bytes before that.");
    static final ElementType TYPE = ElementType.of(
            "FileAppender",
            ElementRole.APPENDER,
            "Writes a file on a server. Sluice names the path, but writes only where its user says.",
            FileAppender::new,
            PATHS,
            SPLIT_PARTS,
            SPLIT_RECORDS,
            ROLL_SIZE,
            COMPRESS,
            ElementProperty.text("compressionMethod", "gz", "Such as gz or zip."),
            ElementProperty.text("filePermissions", "Such as rw-r--r--."));

    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]*)}");
    private static final Map<String, String> TIME_PATTERNS = Map.of(
            "year", "yyyy", "month", "MM", "day", "dd", "hour", "HH", "minute", "mm", "second", "ss", "millis", "SSS");

    private final Set<String> written = new HashSet<>();
    private boolean announced;

    private FileAppender(StageWiring wiring) {
        super(wiring);
    }

    @Override
    OutputStream open() throws IOException, Refusal {
        String pattern = wiring.get(PATHS).replaceFirst(",.*", "").trim();
        if (pattern.isEmpty()) {
            throw refusal("the appender has no outputPaths");
        }
        String path = VARIABLE.matcher(pattern)
                .replaceAll(variable ->
                        Matcher.quoteReplacement(valueOf(variable.group(1)).orElse(variable.group())));
        // Sluice's clock may be pinned, and a server picks among several paths, so only a path that cannot vary is held
        // to clash.
        boolean mayVary = wiring.get(PATHS).matches(".*(,|\\$\\{(uuid|ms|millis)}).*");
        if (!mayVary && !written.add(path)) {
            throw refusal("the file " + MessageText.quote(path) + " already exists");
        }
        if (!announced) {
            announced = true;
            wiring.log()
                    .report(PipelineCodes.ELEMENT_STOOD_IN.info("A server would write " + MessageText.quote(path)
                            + (wiring.get(COMPRESS) ? ", compressed" : "")
                            + ". Sluice keeps the bytes with the run's other outputs."));
        }
        return wiring.run().outputs().open(wiring.element().id(), true);
    }

    /** {@code uuid} stays as it is written, so that every run logs the same. */
    private Optional<String> valueOf(String variable) {
        StreamState state = wiring.run().state();
        Instant now = state.environment().clock().instant();
        return switch (variable) {
            case "feed" -> Optional.of(asFileName(state.stream().feed()));
            case "pipeline" -> Optional.of(asFileName(state.pipelineName()));
            case "sourceId", "streamId" ->
                Optional.of(Long.toString(state.stream().id()));
            case "partNo", "streamNo" -> Optional.of(Integer.toString(state.part()));
            case "ms" -> Optional.of(Long.toString(now.toEpochMilli()));
            default ->
                Optional.ofNullable(TIME_PATTERNS.get(variable))
                        .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
                                .format(now.atZone(ZoneOffset.UTC)));
        };
    }

    private static String asFileName(String name) {
        return name.replaceAll("[/\\\\\\p{Cntrl}]", "");
    }
}
