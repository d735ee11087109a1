package dev.sluice.ui.stepping.panes;

import dev.sluice.language.Listing;
import dev.sluice.language.Markup;
import dev.sluice.language.Range;
import dev.sluice.language.Token;
import dev.sluice.language.Tokens;
import dev.sluice.ui.editors.Palette;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.UiThread;
import dev.sluice.ui.project.widgets.Clipboards;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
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
import org.eclipse.swt.widgets.Composite;

/** Shows text that cannot be edited. Lines are styled only as they are painted, so its size does not matter. */
final class TextPane {
    /** A longer text is prepared in a job, and is not wrapped, since wrapping measures every line. */
    private static final int LONG_TEXT = 100_000;

    private record Prepared(Content content, Listing listing, Tokens tokens, Differences differences) {
        Prepared(Content content, Listing listing) {
            this(
                    content,
                    listing,
                    content.xml() ? Markup.ofXml(listing.text()).tokens() : Tokens.NONE,
                    content.other()
                            .map(other -> Differences.of(content.text(), other))
                            .orElse(Differences.NONE));
        }

        Prepared(Content content) {
            this(content, new Listing(content.text(), content.firstLine()));
        }
    }

    private final SourceViewer viewer;
    private final StyledText text;
    private final LineNumbers numbers = new LineNumbers();
    private final Latest preparing = new Latest("Laying out a long text");
    private Prepared shown = new Prepared(Content.NONE);
    private boolean wrapXml;
    private boolean wrapText = true;
    private boolean stale;

    TextPane(Composite parent) {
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

    SourceViewer viewer() {
        return viewer;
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
    void show(Content content, boolean outdated) {
        preparing.cancel();
        stale = outdated;
        if (content.equals(shown.content)) {
            text.redraw();
        } else if (content.text().length() + content.other().orElse("").length() <= LONG_TEXT) {
            show(new Prepared(content));
        } else {
            preparing.start(_ -> new Prepared(content), this::show, _ -> {});
        }
    }

    private void show(Prepared next) {
        Prepared previous = shown;
        shown = next;
        if (!next.listing.text().equals(previous.listing.text())) {
            // One record is much like the next, so the place is kept.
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
        Clipboards.copy(copied);
    }

    private void style(LineStyleEvent event) {
        Palette palette = Palette.on(text);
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
            setForeground(Palette.on(text).quiet());
            setBackground(text.getBackground());
            if (updateNumberOfDigits()) {
                computeIndentations();
                layout(true);
            }
            redraw();
        }
    }
}
