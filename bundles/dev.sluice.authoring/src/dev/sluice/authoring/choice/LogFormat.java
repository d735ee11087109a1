package dev.sluice.authoring.choice;

/** The formats that Sluice can write a parser for. */
public enum LogFormat {
    JSON("JSON"),
    XML("XML"),
    CSV("Table, separated by commas"),
    SEMICOLONS("Table, separated by semicolons"),
    TSV("Table, separated by tabs"),
    TABLE("Table, with another separator"),
    W3C("W3C extended log"),
    ZEEK("Zeek table"),
    ACCESS("Apache or nginx access log"),
    SYSLOG("Syslog"),
    CEF("CEF"),
    LEEF("LEEF"),
    AUDITD("Linux audit log"),
    PAIRS("Key=value pairs"),
    LINES("Lines with a timestamp");

    private final String title;

    LogFormat(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
