package dev.sluice.pipeline.model;

/** What an element takes and gives, and so what it may be linked to. */
public enum ElementRole {
    SOURCE,
    READER,
    PARSER,
    FILTER,
    WRITER,
    APPENDER;

    boolean mayFeed(ElementRole next) {
        return switch (this) {
            case SOURCE, READER -> next == READER || next == PARSER || next == APPENDER;
            case PARSER, FILTER -> next == FILTER || next == WRITER;
            case WRITER -> next == APPENDER;
            case APPENDER -> false;
        };
    }
}
