package dev.sluice.exchange;

/** The pipelines that a pack gives a processor filter, switched off, if they have a feed and the project has no filter for them. */
public enum AddedFilters {
    /** Those that were made here. One that came from a server may have a filter there, and two would process each stream twice. */
    NEW,
    ALL,
    NONE
}
