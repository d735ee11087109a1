package dev.sluice.stepping.find;

/** How a step filter tests the result of its XPath. */
public enum FilterOperator {
    EXISTS("exists", false),
    NOT_EXISTS("does not exist", false),
    EQUALS("equals", true),
    NOT_EQUALS("does not equal", true),
    CONTAINS("contains", true),
    NOT_CONTAINS("does not contain", true),
    UNIQUE("has a new value", false);

    private final String words;
    private final boolean needsText;

    FilterOperator(String words, boolean needsText) {
        this.words = words;
        this.needsText = needsText;
    }

    public String words() {
        return words;
    }

    public boolean needsText() {
        return needsText;
    }
}
