package dev.sluice.ui.stepping.panes;

import dev.sluice.core.Range;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.syntax.DisplayText;
import dev.sluice.syntax.MarkupScanner;
import dev.sluice.syntax.Token;
import dev.sluice.syntax.TokenList;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.ThemeColours;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.widgets.ClipboardAccess;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/** Shows text that cannot be edited. Lines are styled only as they are painted, so its size does not matter. */
public final class TextPane {
    /** A longer text is prepared in a job, and is not wrapped, since wrapping measures every line. */
    private static final int LONG_TEXT = 100_000;

    private static final Set<Integer> CARET_KEYS =
            Set.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.ARROW_LEFT, SWT.ARROW_RIGHT, SWT.HOME, SWT.END);

    private record Prepared(PaneContent content, DisplayText listing, TokenList tokens, LineDiff differences) {
        Prepared(PaneContent content, DisplayText listing) {
            this(
                    content,
                    listing,
                    content.xml() ? MarkupScanner.ofXml(listing.text()).tokens() : TokenList.NONE,
                    content.other()
                            .map(other -> LineDiff.of(content.text(), other))
                            .orElse(LineDiff.NONE));
        }

        Prepared(PaneContent content) {
            this(content, new DisplayText(content.text(), content.firstLine()));
        }
    }

    private final SourceViewer viewer;
    private final StyledText text;
    private final LineNumbers numbers = new LineNumbers();
    private final SupersedingJob preparing = new SupersedingJob("Laying out a long text");
    private Prepared shown = new Prepared(PaneContent.NONE);
    private boolean wrapXml;
    private boolean wrapText = true;
    private boolean stale;

    /** Whether it was a highlight, and not the user, that moved the text sideways. */
    private boolean scrolledAside;

    private List<TextHighlight> highlights = List.of();

    public TextPane(Composite parent) {
        CompositeRuler ruler = new CompositeRuler(4);
        ruler.addDecorator(0, numbers);
        viewer = new SourceViewer(parent, ruler, SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setEditable(false);
        viewer.setDocument(new org.eclipse.jface.text.Document());
        text = viewer.getTextWidget();
        text.setAlwaysShowScrollBars(false);
        // With a top margin the ruler takes the first line to be -1, and draws no numbers.
        text.setMargins(6, 0, 2, 0);
        text.addLineStyleListener(this::style);
        text.addListener(SWT.Resize, _ -> UiThread.later(this::revealRecord));
        IPropertyChangeListener font = _ -> {
            text.setFont(JFaceResources.getTextFont());
            ruler.setFont(JFaceResources.getTextFont());
        };
        font.propertyChange(null);
        JFaceResources.getFontRegistry().addListener(font);
        text.addDisposeListener(_ -> {
            JFaceResources.getFontRegistry().removeListener(font);
            preparing.cancel();
        });
    }

    SupersedingJob layout() {
        return preparing;
    }

    SourceViewer viewer() {
        return viewer;
    }

    PaneContent content() {
        return shown.content;
    }

    /** Tells of the offset, in the content, to which a click or a key has moved the caret without selecting anything. */
    void onCaret(IntConsumer listener) {
        Listener moved = event -> {
            boolean placed = event.type == SWT.MouseUp ? event.button == 1 : CARET_KEYS.contains(event.keyCode);
            if (placed && text.getSelectionCount() == 0) {
                listener.accept(shown.listing.toSource(text.getCaretOffset()));
            }
        };
        text.addListener(SWT.MouseUp, moved);
        text.addListener(SWT.KeyUp, moved);
    }

    void highlight(List<TextHighlight> latest) {
        if (scrolledAside && latest.isEmpty()) {
            scrolledAside = false;
            text.setHorizontalPixel(0);
        }
        if (!latest.equals(highlights)) {
            highlights = latest;
            // The debugger's place matters more than the selection.
            List<Range> pending = shownOf(TextHighlight.Kind.PENDING);
            reveal(
                    pending.isEmpty()
                            ? shownOf(TextHighlight.Kind.SELECTED)
                            : List.of(Range.at(pending.getFirst().start())));
            text.redraw();
        }
    }

    private List<Range> shownOf(TextHighlight.Kind kind) {
        return highlights.stream()
                .filter(highlight -> highlight.kind() == kind)
                .map(highlight -> shown.listing.toShown(highlight.range()))
                .filter(range -> range.end() <= text.getCharCount())
                .sorted(Comparator.comparingInt(Range::start))
                .toList();
    }

    /** Scrolls to the first of the ranges, unless one of them is in sight. */
    private void reveal(List<Range> ranges) {
        Rectangle area = text.getClientArea();
        Predicate<Range> level = range -> text.getLocationAtOffset(range.start()).y >= 0
                && text.getLocationAtOffset(range.start()).y + text.getLineHeight() <= area.height;
        if (ranges.isEmpty() || area.height < text.getLineHeight()) {
            return;
        }
        Range wanted = ranges.stream().filter(level).findFirst().orElse(ranges.getFirst());
        if (!level.test(wanted)) {
            text.setTopPixel(text.getTopPixel()
                    + text.getLocationAtOffset(wanted.start()).y
                    - (area.height - text.getLineHeight()) / 2);
        }
        int start = text.getHorizontalPixel() + text.getLocationAtOffset(wanted.start()).x;
        int end = text.getHorizontalPixel() + text.getLocationAtOffset(wanted.end()).x + text.getLineHeight();
        if (!text.isFocusControl()) {
            scrolledAside = true;
            text.setHorizontalPixel(Math.max(Math.min(end - area.width, start - text.getLeftMargin()), 0));
        }
    }

    /** Shows just the record of an excerpt. */
    public void showRecord(RawExcerpt raw, List<Range> shown) {
        int line = raw.firstLine()
                + (int) raw.text()
                        .substring(0, raw.from())
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
        show(new PaneContent("", raw.record(), false, line, Optional.empty(), Optional.empty()), false);
        highlight(TextHighlight.all(
                        shown.stream()
                                .filter(new Range(raw.from(), raw.to())::holds)
                                .map(range -> new Range(range.start() - raw.from(), range.end() - raw.from()))
                                .toList(),
                        TextHighlight.Kind.SELECTED)
                .toList());
    }

    boolean wraps() {
        return shown.content.xml() ? wrapXml : wrapText;
    }

    /** XML, which has short lines anyway, has a setting of its own. */
    void setWrap(boolean wrap) {
        wrapXml = shown.content.xml() ? wrap : wrapXml;
        wrapText = shown.content.xml() ? wrapText : wrap;
        text.setWordWrap(wrap && text.getCharCount() <= LONG_TEXT);
        revealRecord();
    }

    /** @param outdated whether to show it without colour */
    void show(PaneContent content, boolean outdated) {
        stale = outdated;
        if (content.equals(shown.content)) {
            preparing.cancel();
            text.redraw();
        } else if (content.text().length() + content.other().orElse("").length() <= LONG_TEXT) {
            preparing.cancel();
            show(new Prepared(content));
        } else {
            preparing.start(
                    _ -> new Prepared(content),
                    this::show,
                    reasons -> show(new Prepared(new PaneContent(
                            "", reasons.getFirst().message(), false, 1, Optional.empty(), Optional.empty()))));
        }
    }

    private void show(Prepared next) {
        highlights = List.of();
        Prepared previous = shown;
        shown = next;
        if (!next.listing.text().equals(previous.listing.text())) {
            // One record is much like the next, so the scroll position is kept.
            int top = next.content.record().isEmpty() && next.content.element().equals(previous.content.element())
                    ? text.getTopPixel()
                    : 0;
            boolean wrapped = wraps() && next.listing.text().length() <= LONG_TEXT;
            text.setWordWrap(wrapped && text.getWordWrap());
            viewer.getDocument().set(next.listing.text());
            text.setWordWrap(wrapped);
            text.setTopPixel(top);
        }
        if (!next.content.equals(previous.content)) {
            revealRecord();
        }
        numbers.update();
        text.redraw();
    }

    private void revealRecord() {
        if (text.isDisposed()) {
            return;
        }
        List<Range> wanted = Stream.concat(shown.content.record().stream(), shown.differences.stretches().stream())
                .map(shown.listing::toShown)
                .toList();
        int bottom = text.getLineIndex(text.getClientArea().height - 1);
        if (!wanted.isEmpty()
                && wanted.stream()
                        .noneMatch(range -> text.getLineAtOffset(range.start()) > text.getTopIndex()
                                && text.getLineAtOffset(range.end()) < bottom)) {
            text.setTopIndex(Math.max(
                    text.getLineAtOffset(wanted.getFirst().start())
                            - (shown.content.record().isPresent() ? 1 : 3),
                    0));
        }
    }

    /** The selection as it is in the data, or all of the data if nothing is selected. */
    void copy() {
        Point selection = text.getSelection();
        String copied = selection.x == selection.y
                ? shown.listing.source()
                : shown.listing.sourceOf(new Range(selection.x, selection.y));
        ClipboardAccess.copy(copied);
    }

    private void style(LineStyleEvent event) {
        ThemeColours palette = ThemeColours.on(text);
        Range line = new Range(event.lineOffset, event.lineOffset + event.lineText.length());
        TextPresentation styles = new TextPresentation(new Region(line.start(), line.length()), 16);
        styles.addStyleRange(new StyleRange(
                line.start(),
                line.length(),
                stale || shown.content.record().isPresent() ? palette.quiet() : palette.text(),
                null));
        for (Token token : stale ? List.<Token>of() : shown.tokens.within(line)) {
            paint(styles, new Range(token.start(), token.end()), palette.of(token.kind()), null);
        }
        shown.content
                .record()
                .ifPresent(
                        record -> paint(styles, shown.listing.toShown(record), palette.text(), palette.accentWash()));
        shown.differences
                .stretches()
                .forEach(stretch -> paint(styles, shown.listing.toShown(stretch), null, palette.changeWash()));
        shown.listing
                .spelledWithin(line)
                .forEach(spelled -> paint(styles, spelled, palette.of(Token.Kind.REFERENCE), palette.noticeWash()));
        Range source = new Range(shown.listing.toSource(line.start()), shown.listing.toSource(line.end()));
        for (TextHighlight highlight : highlights) {
            if (highlight.range().start() < source.end() && highlight.range().end() > source.start()) {
                Range range = shown.listing.toShown(highlight.range());
                int start = Math.max(range.start(), line.start());
                styles.mergeStyleRange(highlight.styleOf(palette, start, Math.min(range.end(), line.end()) - start));
            }
        }
        List<StyleRange> ranges = new ArrayList<>();
        styles.getAllStyleRangeIterator().forEachRemaining(ranges::add);
        event.styles = ranges.toArray(StyleRange[]::new);
        int indent = event.lineText.length() - event.lineText.stripLeading().length();
        event.wrapIndent = (Math.min(indent, 16) + 2) * text.getLineHeight() / 2;
    }

    private static void paint(
            TextPresentation styles, Range range, @Nullable Color foreground, @Nullable Color background) {
        IRegion line = styles.getExtent();
        int start = Math.max(range.start(), line.getOffset());
        int end = Math.min(range.end(), line.getOffset() + line.getLength());
        if (start < end) {
            styles.mergeStyleRange(new StyleRange(start, end - start, foreground, background));
        }
    }

    /** Numbers lines as the source does. */
    private final class LineNumbers extends LineNumberRulerColumn {
        @Override
        protected String createDisplayString(int line) {
            OptionalInt number = shown.listing.numberOf(line);
            return number.isPresent()
                    ? shown.differences.marks().getOrDefault(number.getAsInt() - shown.content.firstLine(), "")
                            + number.getAsInt()
                    : "";
        }

        @Override
        protected int computeNumberOfDigits() {
            return Math.max(
                            Integer.toString(shown.content.firstLine() + (text == null ? 0 : text.getLineCount()))
                                    .length(),
                            2)
                    + 1;
        }

        void update() {
            setForeground(ThemeColours.on(text).quiet());
            setBackground(text.getBackground());
            if (updateNumberOfDigits()) {
                computeIndentations();
                layout(true);
            }
            redraw();
        }
    }
}
