package dev.sluice.ui.stepping.pipeline;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.pipeline.model.Element;
import dev.sluice.stepping.Step;
import dev.sluice.ui.editors.Palette;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.stepping.Session;
import dev.sluice.ui.stepping.StepHandler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Draws the elements, each marked with the worst that it logged for this record. A click or an arrow key chooses one. */
final class PipelineCanvas {
    private static final int MARGIN = 6;
    private static final int PADDING = 7;
    private static final int ICON = 16;
    private static final int CORNER = 8;

    private final Session session;
    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private List<TreeLayout.Box> boxes = List.of();

    PipelineCanvas(Composite parent, Session session) {
        this.session = session;
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(SWT.Resize, _ -> layOut());
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> elementAt(event).ifPresent(element -> session.select(element.id())));
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(elementAt(event)
                        .map(this::describe)
                        .map(LegacyActionTools::escapeMnemonics)
                        .orElse(null)));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                StepHandler.shiftElement(session, event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
            }
        });
        canvas.getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = "Pipeline, at " + session.element()));
        session.listeners().follow(canvas, this::layOut);
    }

    Control control() {
        return scroller;
    }

    private Optional<Element> elementAt(Event event) {
        return boxes.stream()
                .filter(box -> box.bounds().contains(event.x - MARGIN, event.y - MARGIN))
                .map(TreeLayout.Box::element)
                .findFirst();
    }

    private void layOut() {
        boxes = List.of();
        session.step().map(step -> step.pipeline().source()).ifPresent(source -> {
            GC gc = new GC(canvas);
            try {
                Map<String, Integer> widths = new HashMap<>();
                source.downwards()
                        .forEach(element -> widths.put(
                                element.id(),
                                gc.stringExtent(labelOf(element)).x
                                        + 2 * PADDING
                                        + (iconOf(element).isPresent() ? ICON + PADDING / 2 : 0)));
                TreeLayout layout = TreeLayout.fitting(
                        scroller.getSize().x - 2 * MARGIN - 2,
                        source,
                        element -> widths.get(element.id()),
                        element -> iconOf(element).isPresent(),
                        Math.max(gc.getFontMetrics().getHeight(), ICON) + PADDING + 2);
                boxes = layout.boxes();
                scroller.setMinSize(layout.size().x + 2 * MARGIN, layout.size().y + MARGIN + 1);
            } finally {
                gc.dispose();
            }
        });
        canvas.redraw();
    }

    /** Nearly every id ends in the same word, which only takes up room. */
    private static String labelOf(Element element) {
        return element.label().equals(element.id()) ? element.id().replaceFirst("(?<=.)Filter$", "") : element.label();
    }

    private Optional<Document> codeOf(Element element) {
        return session.step().map(step -> step.panes().get(element.id())).flatMap(Step.Panes::code);
    }

    private Optional<Icon> iconOf(Element element) {
        return session.messages().stream()
                .filter(message -> element.id().equals(message.element()) && message.severity() != Severity.HINT)
                .map(Diagnostic::severity)
                .reduce(Severity::max)
                .map(Icon::of)
                .or(() -> codeOf(element).map(code -> Icon.of(code.type())));
    }

    private String describe(Element element) {
        return element.label() + " (" + element.type().name() + ")"
                + codeOf(element).map(code -> ", which runs " + code.name()).orElse("") + "\n"
                + element.type().help();
    }

    private void paint(GC gc) {
        Palette palette = Palette.on(canvas);
        gc.setAntialias(SWT.ON);
        for (TreeLayout.Box box : boxes) {
            Rectangle at = box.bounds();
            int x = at.x + MARGIN;
            int middle = at.y + MARGIN + at.height / 2;
            box.parent().ifPresent(from -> {
                int turn = x - TreeLayout.GAP + 3;
                int start = from.y + MARGIN + from.height / 2;
                gc.setForeground(palette.quiet());
                gc.setBackground(palette.quiet());
                gc.drawPolyline(new int[] {x - TreeLayout.GAP, start, turn, start, turn, middle, x - 2, middle});
                gc.fillPolygon(new int[] {x - 5, middle - 3, x, middle, x, middle + 1, x - 5, middle + 4});
            });
            paintElement(gc, palette, box.element(), new Rectangle(x, at.y + MARGIN, at.width, at.height));
        }
    }

    private void paintElement(GC gc, Palette palette, Element element, Rectangle at) {
        boolean chosen = element.id().equals(session.element());
        gc.setBackground(chosen ? palette.accentWash() : canvas.getBackground());
        gc.fillRoundRectangle(at.x, at.y, at.width, at.height, CORNER, CORNER);
        gc.setForeground(chosen ? palette.accent() : palette.outline());
        gc.setLineWidth(chosen ? 2 : 1);
        gc.drawRoundRectangle(at.x, at.y, at.width, at.height, CORNER, CORNER);
        gc.setLineWidth(1);
        Optional<Icon> icon = iconOf(element);
        icon.ifPresent(shown -> gc.drawImage(shown.image(), at.x + PADDING - 1, at.y + (at.height - ICON + 1) / 2));
        if (session.narrowing().criteria().filter().tests(element.id())) {
            gc.drawImage(Icon.FILTER.image(), at.x + at.width - ICON + PADDING / 2, at.y - MARGIN - 1);
        }
        int indent = PADDING + (icon.isPresent() ? ICON + PADDING / 2 : 0);
        String whole = labelOf(element);
        String label = whole;
        for (int length = whole.length() - 1;
                length > 0 && gc.stringExtent(label).x > at.width - indent - PADDING / 2;
                length--) {
            label = whole.substring(0, length) + "…";
        }
        gc.setForeground(chosen || icon.isPresent() ? palette.text() : palette.quiet());
        gc.drawString(
                label, at.x + indent, at.y + (at.height - gc.getFontMetrics().getHeight() + 1) / 2, true);
    }
}
