package dev.sluice.authoring.mapping;

import java.util.Locale;

/** Which of a date's numbers comes first. */
public enum DateOrder {
    DAY,
    MONTH,
    YEAR;

    static DateOrder of(String pattern) {
        char first = pattern.replaceAll("'[^']*'|[^dMy]", "").concat("y").charAt(0);
        return first == 'd' ? DAY : first == 'M' ? MONTH : YEAR;
    }

    public String words() {
        return name().toLowerCase(Locale.ROOT) + " first";
    }
}
