package dev.sluice.authoring.choice;

import java.util.Locale;

/** Which of a date's numbers comes first. */
public enum DateOrder {
    DAY,
    MONTH,
    YEAR;

    public String words() {
        return name().toLowerCase(Locale.ROOT) + " first";
    }
}
