package dev.sluice.ui.editors.source;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocumentAdapter;
import org.eclipse.jface.text.JFaceTextUtil;
import org.eclipse.jface.text.source.IOverviewRuler;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.MovementEvent;
import org.eclipse.swt.custom.MovementListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Shows a vast line in rows, through {@link RowContent}, and keeps the platform from taking each row for a line. */
@NonNullByDefault({})
final class RowViewer extends ProjectionViewer {

    RowViewer(Composite parent, IVerticalRuler ruler, IOverviewRuler overview, boolean showsOverview, int styles) {
        super(parent, ruler, overview, showsOverview, styles);
        appendVerifyKeyListener(this::crossCut);
        getTextWidget().addWordMovementListener(new MovementListener() {
            @Override
            public void getNextOffset(MovementEvent event) {}

            @Override
            public void getPreviousOffset(MovementEvent event) {
                if (event.newOffset == event.offset && isCutAt(event.offset)) {
                    event.newOffset = before(event.offset);
                }
            }
        });
    }

    @Override
    protected IDocumentAdapter createDocumentAdapter() {
        return new RowContent(super.createDocumentAdapter());
    }

    /** Empty unless a line is cut. */
    private Optional<RowContent> rows() {
        return getTextWidget() != null && getTextWidget().getContent() instanceof RowContent rows && rows.hasCuts()
                ? Optional.of(rows)
                : Optional.empty();
    }

    private boolean isCutAt(int offset) {
        return rows().filter(rows -> rows.isCutAt(offset)).isPresent();
    }

    private int before(int offset) {
        return offset
                - (Character.isLowSurrogate(
                                getTextWidget().getTextRange(offset - 1, 1).charAt(0))
                        ? 2
                        : 1);
    }

    /** At the start of a row the widget would go back over a line end, and there is none. */
    private void crossCut(VerifyEvent key) {
        StyledText widget = getTextWidget();
        int caret = widget.getCaretOffset();
        if (!key.doit || !isCutAt(caret)) {
            return;
        }
        boolean selecting = (key.stateMask & SWT.SHIFT) != 0;
        boolean selected = widget.getSelectionCount() > 0;
        if (key.keyCode == SWT.ARROW_LEFT && (selecting || !selected)) {
            key.doit = false;
            moveCaret(before(caret), selecting);
        } else if (key.keyCode == SWT.BS && !selected && isEditable()) {
            key.doit = false;
            widget.replaceTextRange(before(caret), caret - before(caret), "");
            widget.showSelection();
        }
    }

    private void moveCaret(int offset, boolean selecting) {
        StyledText widget = getTextWidget();
        Point selection = widget.getSelection();
        int anchor = widget.getCaretOffset() == selection.x ? selection.y : selection.x;
        widget.setSelection(selecting ? anchor : offset, offset);
        selectionChanged(widget.getSelection().x, widget.getSelectionCount());
    }

    /** Wraps one of the platform's actions for Home and End, which in a cut line would run on into the next. */
    IAction acrossRows(IAction usual, boolean toEnd, boolean selecting) {
        IAction action = new Action() {
            @Override
            public void run() {
                int caret = getTextWidget().getCaretOffset();
                rows().flatMap(rows -> rows.cutLineAt(caret))
                        .ifPresentOrElse(line -> moveCaret(toEnd ? line.end() : line.start(), selecting), usual::run);
            }
        };
        action.setActionDefinitionId(usual.getActionDefinitionId());
        return action;
    }

    @Override
    public int modelLine2WidgetLine(int line) {
        int shown = super.modelLine2WidgetLine(line);
        return rows().map(rows -> rows.firstRowOf(shown)).orElse(shown);
    }

    @Override
    public int widgetLine2ModelLine(int row) {
        return super.widgetLine2ModelLine(rows().map(rows -> rows.lineOf(row)).orElse(row));
    }

    @Override
    public int widgetLineOfWidgetOffset(int offset) {
        return rows().filter(rows -> offset >= 0 && offset <= rows.getCharCount())
                .map(rows -> rows.getLineAtOffset(offset))
                .orElseGet(() -> super.widgetLineOfWidgetOffset(offset));
    }

    @Override
    public int getTopIndexStartOffset() {
        return rows().map(rows -> widgetOffset2ModelOffset(
                        rows.getOffsetAtLine(getTextWidget().getTopIndex())))
                .orElseGet(super::getTopIndexStartOffset);
    }

    @Override
    protected void internalRevealRange(int start, int end) {
        if (rows().isEmpty()) {
            super.internalRevealRange(start, end);
            return;
        }
        StyledText widget = getTextWidget();
        int row = widget.getLineAtOffset(start);
        if (row < widget.getTopIndex() || row > JFaceTextUtil.getBottomIndex(widget)) {
            widget.setTopIndex(Math.max(row - 2, 0));
        }
        int x = widget.getLocationAtOffset(start).x;
        int width = widget.getClientArea().width;
        if (x < 0 || x > width * 3 / 4) {
            widget.setHorizontalPixel(widget.getHorizontalPixel() + x - width / 4);
        }
        updateViewportListeners(INTERNAL);
    }
}
