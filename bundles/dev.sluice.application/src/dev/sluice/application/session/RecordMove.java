package dev.sluice.application.session;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.stepping.find.JumpTarget;
import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.trace.LineHitSearch;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;

/** A way to another record. It may have to wait for the index or the real run, so it is made in the background. */
public sealed interface RecordMove {
    /** Empty if there is no such record. */
    Optional<RecordId> from(RecordId current, PlannedSample planned, MatchingRecords matches, Cancellation cancellation)
            throws IOException;

    /** What to tell the user if there is no such record. */
    String whyNot();

    /** Among the records that the filters let through. */
    enum Along implements RecordMove {
        FIRST,
        BACK,
        FORWARD,
        LAST;

        /** 1 towards the end of the sample, and -1 towards its start. */
        int direction() {
            return this == FORWARD || this == LAST ? 1 : -1;
        }

        /** Whether it goes to the adjacent record, and so may go on into the adjacent sample. */
        boolean isSingleStep() {
            return this == BACK || this == FORWARD;
        }

        @Override
        public Optional<RecordId> from(
                RecordId current, PlannedSample planned, MatchingRecords matches, Cancellation cancellation)
                throws IOException {
            SampleIndex index = planned.plan().index();
            return idOf(
                    index,
                    switch (this) {
                        case FIRST -> matches.after(-1, cancellation);
                        case BACK -> matches.before(index.ordinalOf(current), cancellation);
                        case FORWARD -> matches.after(index.ordinalOf(current), cancellation);
                        case LAST -> matches.before(Integer.MAX_VALUE, cancellation);
                    });
        }

        @Override
        public String whyNot() {
            return this == BACK
                    ? "No earlier record matches."
                    : this == FORWARD ? "No later record matches." : "No record matches.";
        }
    }

    record To(RecordId record) implements RecordMove {
        @Override
        public Optional<RecordId> from(
                RecordId current, PlannedSample planned, MatchingRecords matches, Cancellation cancellation) {
            return Optional.of(record);
        }

        @Override
        public String whyNot() {
            return "There is no such record.";
        }
    }

    record Next(JumpTarget target) implements RecordMove {
        @Override
        public Optional<RecordId> from(
                RecordId current, PlannedSample planned, MatchingRecords matches, Cancellation cancellation)
                throws IOException {
            SampleIndex index = planned.plan().index();
            OptionalInt found = target.after(
                    index.ordinalOf(current),
                    planned.plan().sampleRun(),
                    planned.baseline().sampleRun(),
                    cancellation);
            index.await(found.orElse(-1), cancellation);
            return idOf(index, found);
        }

        @Override
        public String whyNot() {
            return target == JumpTarget.ERROR ? "No record has an error." : "No record has changed.";
        }
    }

    record Reaching(SourceLocation instruction) implements RecordMove {
        @Override
        public Optional<RecordId> from(
                RecordId current, PlannedSample planned, MatchingRecords matches, Cancellation cancellation)
                throws IOException {
            SampleIndex index = planned.plan().index();
            return idOf(
                    index,
                    LineHitSearch.after(
                            index.ordinalOf(current),
                            site -> site.place().equals(instruction),
                            planned.plan(),
                            cancellation));
        }

        @Override
        public String whyNot() {
            return "No record reaches line " + instruction.position().line() + ".";
        }
    }

    private static Optional<RecordId> idOf(SampleIndex index, OptionalInt ordinal) {
        return ordinal.isPresent() ? Optional.of(index.idAt(ordinal.getAsInt())) : Optional.empty();
    }
}
