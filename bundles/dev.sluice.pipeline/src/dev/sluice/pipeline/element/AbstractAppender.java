package dev.sluice.pipeline.element;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.StageWiring;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.stage.Stage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Opens an output at its first item, frames it, and closes it when its settings say. */
abstract class AbstractAppender implements Stage.OfItems {
    static final ElementProperty<Boolean> SPLIT_PARTS =
            ElementProperty.flag("splitAggregatedStreams", false, "Start a new output for each part.");
    static final ElementProperty<Boolean> SPLIT_RECORDS =
            ElementProperty.flag("splitRecords", false, "Start a new output for each record.");
    static final ElementProperty<String> ROLL_SIZE =
            ElementProperty.text("rollSize", "Start a new output once one has this many bytes, such as 10M.");

    private static final Pattern SIZE =
            Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*([KMGT]?)(?:i?B)?", Pattern.CASE_INSENSITIVE);

    protected final StageWiring wiring;
    private final boolean splitRecords;
    private long rollSize = Long.MAX_VALUE;
    private byte[] header = {};
    private byte[] footer = {};
    private @Nullable OutputStream open;
    private long size;

    AbstractAppender(StageWiring wiring) {
        this.wiring = wiring;
        splitRecords = setting(SPLIT_RECORDS);
    }

    /** @throws Refusal if a server could not open it */
    abstract OutputStream open() throws IOException, Refusal;

    void closed() {}

    /** An appender that only a server can run declares none of these settings, and so gets their defaults. */
    private <T> T setting(ElementProperty<T> property) {
        return wiring.element().type().properties().contains(property) ? wiring.get(property) : property.fallback();
    }

    @Override
    public void start() throws Refusal {
        String limit = setting(ROLL_SIZE).trim();
        Matcher amount = SIZE.matcher(limit);
        if (amount.matches()) {
            int power = amount.group(2).isEmpty()
                    ? 0
                    : "KMGT".indexOf(amount.group(2).toUpperCase(Locale.ROOT)) + 1;
            rollSize = (long) (Double.parseDouble(amount.group(1)) * Math.pow(1024, power));
        } else if (!limit.isEmpty()) {
            throw new Refusal(PipelineCodes.SETTING_INVALID.fatal(
                    "rollSize is " + MessageText.quote(limit) + ", but must be a size such as 500K or 10M."));
        }
    }

    @Override
    public final void frame(byte[] newHeader, byte[] newFooter) {
        header = newHeader;
        footer = newFooter;
    }

    @Override
    public final void write(byte[] bytes) {
        try {
            OutputStream out = open;
            if (out == null) {
                out = open();
                open = out;
                out.write(header);
                size = header.length;
            }
            out.write(bytes);
            size += bytes.length;
        } catch (Refusal refusal) {
            refusal.reasons().forEach(wiring.log()::report);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public final void endItem() {
        if (splitRecords || size >= rollSize) {
            finish();
        }
    }

    @Override
    public final void endPart(boolean failed) {
        if (setting(SPLIT_PARTS)) {
            finish();
        }
    }

    @Override
    public final void finish() {
        try (OutputStream out = open) {
            open = null;
            if (out != null) {
                out.write(footer);
                closed();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    final Refusal refusal(String reason) {
        return new Refusal(PipelineCodes.WRITE_FAILED.fatal("A record is lost, because " + reason + "."));
    }
}
