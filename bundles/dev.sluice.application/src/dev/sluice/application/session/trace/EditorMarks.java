package dev.sluice.application.session.trace;

import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What the traced runs mark in the editors, and the breakpoints that they read there. It is called on the session's thread. */
public interface EditorMarks {

    enum Kind {
        /** The instruction that wrote the chosen value. */
        WRITER,
        /** Where the debugger is. */
        DEBUG_STOP,
        /** How often an instruction was reached. */
        HIT_COUNT,
        NEVER_REACHED,
        /** An instruction that writes what the schema refuses. */
        INVALID_WRITE
    }

    /** @param showRecords lists the records that it is about */
    record Mark(SourceLocation place, String text, Optional<Runnable> showRecords) {

        Mark(SourceLocation place, String text) {
            this(place, text, Optional.empty());
        }
    }

    /**
     * Replaces the marks of one kind.
     *
     * @param documents those whose text the places are in
     */
    void show(Kind kind, Snapshot documents, List<Mark> marks);

    void clear(Kind kind);

    /** The breakpoints as they are now. Any thread may test the result. */
    Predicate<SourceLocation> breakpoints();
}
