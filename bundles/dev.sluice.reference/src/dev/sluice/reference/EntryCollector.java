package dev.sluice.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** The work of a {@code ReferenceDataFilter}: picks entries out of events by local name alone, without validating. */
public final class EntryCollector implements XmlSink {
    private static final int LONGEST_KEY = 501;

    private final MapWriter writer;
    private final Supplier<SourceLocation> place;
    private final DiagnosticLog log;
    private final StringBuilder text = new StringBuilder();
    private @Nullable ValueBuilder openValue;
    /** The latest value. As in Stroom, it is not cleared when its entry ends. */
    private @Nullable ReferenceValue value;

    private boolean hasOwnValue;
    private @Nullable String map;
    private @Nullable String key;
    private @Nullable Long from;
    private @Nullable Long to;

    /** @param place gives the place of the current entry */
    public EntryCollector(
            MapWriter writer, MapWriter.Policy policy, Supplier<SourceLocation> place, DiagnosticLog log) {
        this.writer = writer;
        this.place = place;
        this.log = log;
        writer.use(policy);
    }

    @Override
    public void accept(XmlEvent event) {
        ValueBuilder builder = openValue;
        if (builder != null) {
            if (!builder.accept(event)) {
                value = builder.build();
                hasOwnValue = true;
                openValue = null;
            }
            return;
        }
        switch (event) {
            case StartElement start -> {
                text.setLength(0);
                openValue = start.name().local().equalsIgnoreCase("value") ? new ValueBuilder(log) : null;
            }
            case TextEvent piece -> text.append(piece.value());
            case EndElement end -> end(end.name().local().toLowerCase(Locale.ROOT));
            default -> {}
        }
    }

    private void end(String name) {
        switch (name) {
            case "map" -> map = text.toString();
            case "key" -> key = text.toString();
            case "from" -> from = bound(name);
            case "to" -> to = bound(name);
            case "reference" -> {
                store();
                map = null;
                key = null;
                from = null;
                to = null;
                hasOwnValue = false;
            }
            default -> {}
        }
        text.setLength(0);
    }

    private @Nullable Long bound(String name) {
        try {
            return Long.valueOf(text.toString());
        } catch (NumberFormatException e) {
            log.report(ReferenceCodes.LOOKUP.error("The " + name + " of a range is " + MessageText.quote(text)
                    + ", but must be a whole number with no spaces."));
            return null;
        }
    }

    private void store() {
        String name = map;
        String exact = key;
        Long low = from;
        Long high = to;
        if (name != null && exact != null) {
            if (!writer.isContext() && exact.length() > LONGEST_KEY / 3 && exact.getBytes(UTF_8).length > LONGEST_KEY) {
                String cause = "The key " + MessageText.quote(exact) + " is longer than " + LONGEST_KEY
                        + " bytes, so its entry is skipped.";
                log.report(ReferenceCodes.LOOKUP.error(cause));
                log.report(ReferenceCodes.KEY_TOO_LONG.hint(cause));
            } else {
                valueFor(name).ifPresent(stored -> writer.putKey(name, exact, stored, place.get()));
            }
        } else if (name == null || low == null || high == null) {
            log.report(
                    ReferenceCodes.ENTRY_SKIPPED.hint("An entry has no " + (name == null ? "map." : "key or range.")));
        } else if (low < 0 || low > high) {
            log.report(ReferenceCodes.LOOKUP.error("The range " + low + " to " + high
                    + (low < 0 ? " is negative" : " runs backwards") + ", so its entry is skipped."));
        } else {
            valueFor(name).ifPresent(stored -> writer.putRange(name, low, high, stored, place.get()));
        }
    }

    private Optional<ReferenceValue> valueFor(String name) {
        ReferenceValue latest = value;
        if (latest == null) {
            log.report(ReferenceCodes.LOOKUP.error("An entry of " + name + " has no value."));
        } else if (!hasOwnValue) {
            log.report(ReferenceCodes.VALUE_CARRIED_OVER.hint(
                    "An entry of " + name + " has no value, and was given " + MessageText.quote(latest.text()) + "."));
        } else if (latest.isBlank()) {
            log.report(ReferenceCodes.BLANK_VALUE.hint("An entry of " + name + " has a blank value."));
        }
        return Optional.ofNullable(latest);
    }
}
