package dev.sluice.language;

/** A change that cannot be made safely. The message tells the user why. */
public final class Declined extends Exception {
    public Declined(String reason) {
        super(reason);
    }
}
