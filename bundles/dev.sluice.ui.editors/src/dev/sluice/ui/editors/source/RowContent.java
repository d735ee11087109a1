package dev.sluice.ui.editors.source;

import dev.sluice.core.Range;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentAdapter;
import org.eclipse.jface.text.IDocumentAdapterExtension;
import org.eclipse.swt.custom.TextChangeListener;
import org.eclipse.swt.custom.TextChangedEvent;
import org.eclipse.swt.custom.TextChangingEvent;

/**
 * A document as its widget sees it, with each vast line cut into rows. The widget lays out a whole line at every keystroke,
 * which takes seconds for megabytes. Nothing stands between the rows of a line, so offsets and the text stay as they are.
 */
@NonNullByDefault({})
final class RowContent implements IDocumentAdapter, IDocumentAdapterExtension {

    /** A longer line, or a row that has grown longer, is cut. */
    static final int LONGEST = 5_000;

    private static final int ROW = 1_000;
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");

    private final IDocumentAdapter lines;
    private final ListenerList<TextChangeListener> listeners = new ListenerList<>();

    /** The offsets, in order, at which a row starts within a line. */
    private int[] cuts = {};

    RowContent(IDocumentAdapter lines) {
        this.lines = lines;
        lines.addTextChangeListener(new Relay());
    }

    boolean hasCuts() {
        return cuts.length > 0;
    }

    boolean isCutAt(int offset) {
        return Arrays.binarySearch(cuts, offset) >= 0;
    }

    /** The whole line, without its end, if it is cut. */
    Optional<Range> cutLineAt(int offset) {
        int line = lines.getLineAtOffset(offset);
        int start = lines.getOffsetAtLine(line);
        return Optional.of(new Range(start, start + lines.getLine(line).length()))
                .filter(whole -> cutsUpTo(whole.end()) > cutsUpTo(start));
    }

    int firstRowOf(int line) {
        return line < 0 || line >= lines.getLineCount() ? line : getLineAtOffset(lines.getOffsetAtLine(line));
    }

    int lineOf(int row) {
        return row - cutsUpToRow(row);
    }

    private int cutsUpTo(int offset) {
        int found = Arrays.binarySearch(cuts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private int cutsUpToRow(int row) {
        int low = 0;
        int high = cuts.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (lines.getLineAtOffset(cuts[middle]) + middle + 1 <= row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The cuts of a text that starts a row at some offset. None is made up to the offset {@code after}. */
    private static IntStream cutsIn(String text, int offset, int after) {
        return LINE.matcher(text)
                .results()
                .filter(line -> line.end() - line.start() > LONGEST)
                .flatMapToInt(line -> IntStream.iterate(line.start() + ROW, at -> at < line.end() - 1, at -> at + ROW))
                .map(at -> offset + (Character.isLowSurrogate(text.charAt(at)) ? at + 1 : at))
                .filter(cut -> cut > after);
    }

    private void cutAll() {
        cuts = cutsIn(lines.getTextRange(0, lines.getCharCount()), 0, 0).toArray();
    }

    /** Tells the widget of each change in rows. Cuts outside the changed rows move with the text, so that those need no layout. */
    private final class Relay implements TextChangeListener {
        private int[] next = {};

        @Override
        public void textChanging(TextChangingEvent event) {
            int end = event.start + event.replaceCharCount;
            int growth = event.newCharCount - event.replaceCharCount;
            int from = getOffsetAtLine(getLineAtOffset(event.start));
            int to = startOfNext(getLineAtOffset(end));
            String rows = getTextRange(from, event.start - from)
                    + Objects.toString(event.newText, "")
                    + getTextRange(end, to - end);
            int[] added = cutsIn(rows, from, event.start).toArray();
            int before = cutsUpTo(event.start);
            int after = cutsUpTo(end);
            next = Stream.of(
                            Arrays.stream(cuts, 0, before),
                            Arrays.stream(added),
                            Arrays.stream(cuts, after, cuts.length).map(cut -> cut + growth))
                    .flatMapToInt(some -> some)
                    .toArray();
            event.replaceLineCount += after - before;
            event.newLineCount += added.length;
            listeners.forEach(listener -> listener.textChanging(event));
        }

        @Override
        public void textChanged(TextChangedEvent event) {
            cuts = next;
            listeners.forEach(listener -> listener.textChanged(event));
        }

        @Override
        public void textSet(TextChangedEvent event) {
            cutAll();
            listeners.forEach(listener -> listener.textSet(event));
        }
    }

    private int startOfNext(int row) {
        return row + 1 < getLineCount() ? getOffsetAtLine(row + 1) : getCharCount();
    }

    @Override
    public String getLine(int row) {
        int start = getOffsetAtLine(row);
        return getTextRange(start, startOfNext(row) - start).lines().findFirst().orElse("");
    }

    @Override
    public int getLineAtOffset(int offset) {
        return lines.getLineAtOffset(offset) + cutsUpTo(offset);
    }

    @Override
    public int getLineCount() {
        return lines.getLineCount() + cuts.length;
    }

    @Override
    public int getOffsetAtLine(int row) {
        int passed = cutsUpToRow(row);
        return Math.max(lines.getOffsetAtLine(row - passed), passed == 0 ? 0 : cuts[passed - 1]);
    }

    @Override
    public void setDocument(IDocument document) {
        lines.setDocument(document);
        if (document != null) {
            cutAll();
        }
    }

    @Override
    public void addTextChangeListener(TextChangeListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeTextChangeListener(TextChangeListener listener) {
        listeners.remove(listener);
    }

    @Override
    public int getCharCount() {
        return lines.getCharCount();
    }

    @Override
    public String getLineDelimiter() {
        return lines.getLineDelimiter();
    }

    @Override
    public String getTextRange(int start, int length) {
        return lines.getTextRange(start, length);
    }

    @Override
    public void replaceTextRange(int start, int length, String text) {
        lines.replaceTextRange(start, length, text);
    }

    @Override
    public void setText(String text) {
        lines.setText(text);
    }

    @Override
    public void stopForwardingDocumentChanges() {
        ((IDocumentAdapterExtension) lines).stopForwardingDocumentChanges();
    }

    @Override
    public void resumeForwardingDocumentChanges() {
        ((IDocumentAdapterExtension) lines).resumeForwardingDocumentChanges();
    }
}
