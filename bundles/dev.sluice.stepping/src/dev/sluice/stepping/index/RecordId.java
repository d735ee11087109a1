package dev.sluice.stepping.index;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A record of a sample. Parts count from 1, and records from 1 in each part. */
public record RecordId(int part, long record) {
    public static final RecordId FIRST = new RecordId(1, 1);

    private static final Pattern FORM = Pattern.compile("\\s*(?:(\\d{1,9})\\s*:\\s*)?(\\d[\\d,]{0,17})\\s*");

    /** Reads {@code PART:RECORD}, or just a record of the given part. */
    public static Optional<RecordId> parse(String text, int defaultPart) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        RecordId id = new RecordId(
                form.group(1) == null ? defaultPart : Integer.parseInt(form.group(1)),
                Long.parseLong(form.group(2).replace(",", "")));
        return Optional.of(id).filter(_ -> id.part > 0 && id.record > 0);
    }

    @Override
    public String toString() {
        return part + ":" + record;
    }
}
