package dev.sluice.authoring.choice;

import java.util.Locale;

/** The part that a field plays in an event. */
public enum FieldRole {
    TIME("when it happened"),
    DATE("the day, where the time has none"),
    AMPM("the half of the day, where the time has none"),
    ZONE("the zone of a time that names none"),
    USER("who acted"),
    ACCOUNT("the account that logs on or off"),
    HOST("the machine that logged it"),
    CLIENT("the machine that asked"),
    SERVER("the machine that answered"),
    TYPE("the code of its kind"),
    ACTION("what was done"),
    RESULT("whether it worked"),
    ERROR("is filled only if it failed"),
    URL("what was requested"),
    METHOD("the request's method"),
    VERSION("the version of HTTP"),
    STATUS("the response's code"),
    AGENT("the requesting program"),
    REFERRER("the referring page"),
    SIZE("the response's size"),
    DATA("kept as Data");

    private final String meaning;

    FieldRole(String meaning) {
        this.meaning = meaning;
    }

    /** Its name on the command line, which is also that of its variable in a stylesheet. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }
}
