package dev.sluice.parsers.splitter;

/** The counts of one run of the root or of a group over its text. */
final class ProviderRun {
    private final SplitterNode.Provider provider;
    private final long parentNumber;
    private final long[] ownCounts;
    private long index;
    private boolean superseded;

    /** @param parentNumber which match, from 1, the group belongs to */
    ProviderRun(SplitterNode.Provider provider, long parentNumber) {
        this.provider = provider;
        this.parentNumber = parentNumber;
        ownCounts = new long[provider.expressions().size()];
    }

    SplitterNode.Provider provider() {
        return provider;
    }

    /** How many matches all of its expressions have had together. */
    long index() {
        return index;
    }

    long countOf(int expression) {
        return ownCounts[expression];
    }

    boolean mayTry(int number) {
        SplitterNode.Expression expression = provider.expressions().get(number);
        return (expression.maxMatch() == 0 || ownCounts[number] < expression.maxMatch())
                && (expression.onlyMatch().isEmpty() || expression.onlyMatch().contains(parentNumber));
    }

    void count(int expression) {
        ownCounts[expression]++;
        index++;
    }

    /** Notes that the same group has begun another run. */
    void supersede() {
        superseded = true;
    }

    boolean isSuperseded() {
        return superseded;
    }
}
