package dev.sluice.syntax;

import dev.sluice.core.Range;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/** Finds where two lists of strings differ, such as lines, words or records. It uses Git's histogram algorithm. */
public final class SequenceDiff {

    /** A run of old items that gives way to a run of new ones. The ranges are of indexes, and one of them may be empty. */
    public record Hunk(Range before, Range after) {}

    private SequenceDiff() {}

    /** The hunks are in order, and all items between them are equal. */
    public static List<Hunk> between(List<String> before, List<String> after) {
        return new HistogramDiff()
                .diff(new ByText(), new Items(before), new Items(after)).stream()
                        .map(edit -> new Hunk(
                                new Range(edit.getBeginA(), edit.getEndA()),
                                new Range(edit.getBeginB(), edit.getEndB())))
                        .toList();
    }

    private static final class Items extends Sequence {
        private final List<String> all;

        Items(List<String> all) {
            this.all = all;
        }

        @Override
        public int size() {
            return all.size();
        }
    }

    @NonNullByDefault({})
    private static final class ByText extends SequenceComparator<Items> {
        @Override
        public boolean equals(Items one, int first, Items other, int second) {
            return one.all.get(first).equals(other.all.get(second));
        }

        @Override
        public int hash(Items items, int index) {
            return items.all.get(index).hashCode();
        }
    }
}
