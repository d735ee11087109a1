package dev.sluice.ui.stepping.panes;

import dev.sluice.core.Range;
import dev.sluice.parsers.SplitterMatch;
import dev.sluice.parsers.UnmatchedText;
import dev.sluice.stepping.trace.RawTextParse;
import dev.sluice.ui.common.ThemeColours;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/** A stretch of a pane's text that is set off from the rest. Of those that overlap, the later is on top. */
record TextHighlight(Range range, Kind kind, int shade) {
    enum Kind {
        /** What a capture took, in one of several shades. */
        CAPTURE,
        /** What the splitter skipped or left over. */
        UNMATCHED,
        /** As much of the unmatched text as a pattern could match. */
        PROGRESS,
        /** What the debugger has yet to write. */
        PENDING,
        SELECTED
    }

    static Stream<TextHighlight> all(Collection<Range> ranges, Kind kind) {
        return ranges.stream().map(range -> new TextHighlight(range, kind, 0));
    }

    /** A split that only feeds a group is not coloured, since it would give the whole line one colour. */
    static Stream<TextHighlight> of(RawTextParse rawParse) {
        List<TextHighlight> highlights = new ArrayList<>();
        List<SplitterMatch> matches = rawParse.matches();
        int shade = 0;
        for (int index = 0; index < matches.size(); index++) {
            SplitterMatch match = matches.get(index);
            boolean inner = index + 1 < matches.size() && matches.get(index + 1).depth() > match.depth();
            int last = match.tag().equals("split")
                    ? inner || match.depth() == 0 ? 0 : 1
                    : match.captures().size() - 1;
            shade = match.depth() == 0 ? 0 : shade;
            for (int number = match.captures().size() == 1 ? 0 : 1; number <= last; number++, shade++) {
                for (Range run : match.captures().get(number).raw()) {
                    highlights.add(new TextHighlight(run, Kind.CAPTURE, shade));
                }
            }
        }
        for (UnmatchedText text : rawParse.unmatched()) {
            all(text.raw(), Kind.UNMATCHED).forEach(highlights::add);
            text.progress()
                    .ifPresent(progress -> all(progress.raw(), Kind.PROGRESS).forEach(highlights::add));
        }
        return highlights.stream();
    }

    /** The kinds that matter most differ in font or underline too, and not in colour alone. */
    StyleRange styleOf(ThemeColours palette, int start, int length) {
        StyleRange style = new StyleRange(start, length, null, null);
        switch (kind) {
            case CAPTURE -> style.background = palette.captureWash(shade);
            case UNMATCHED -> {
                style.foreground = palette.text();
                style.background = palette.faultWash();
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_ERROR;
                style.underlineColor = palette.fault();
            }
            case PROGRESS -> style.background = palette.noticeWash();
            case PENDING -> {
                style.foreground = palette.outline();
                style.fontStyle = SWT.ITALIC;
            }
            case SELECTED -> {
                style.foreground = palette.text();
                style.background = palette.spotlight();
                style.fontStyle = SWT.BOLD;
            }
        }
        return style;
    }
}
