package dev.sluice.stepping.results;

import java.util.Locale;

/** What the real run does with a record. */
public enum Verdict {
    WRITTEN("written"),
    /** Written, with a WARN or worse. */
    WARNED("warned"),
    DROPPED("dropped"),
    NO_EVENT("no event"),
    /** Its batch gave nothing that can be matched with what it gives alone, as when a stylesheet groups records. */
    UNALIGNED("unaligned");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    /** Its name in JSON, which never changes. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String words() {
        return words;
    }
}
