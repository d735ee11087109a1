package dev.sluice.stepping.results;

/**
 * What an event says of itself. Each part is empty if the event lacks it.
 *
 * @param time its {@code TimeCreated}
 * @param action the name of the element in its {@code EventDetail} that says what was done, such as {@code Authenticate}
 */
public record EventSummary(String time, String typeId, String action) {
    static final EventSummary NONE = new EventSummary("", "", "");

    /** The most particular name that it has: its type id, or else its action. */
    public String type() {
        return typeId.isEmpty() ? action : typeId;
    }
}
