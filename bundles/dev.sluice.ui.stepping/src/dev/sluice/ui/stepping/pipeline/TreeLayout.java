package dev.sluice.ui.stepping.pipeline;

import dev.sluice.pipeline.model.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Places the elements from left to right, a row for each branch, narrowing the least important until they fit. */
final class TreeLayout {
    static final int GAP = 12;
    private static final int ROW_GAP = 6;
    private static final int NARROWEST = 44;

    /** @param parent the bounds of the element that feeds it */
    record Box(Element element, Rectangle bounds, Optional<Rectangle> parent) {}

    private final List<Box> boxes = new ArrayList<>();
    private final ToIntFunction<Element> width;
    private final int height;
    private int row;

    private TreeLayout(Element source, ToIntFunction<Element> width, int height) {
        this.width = width;
        this.height = height;
        place(source, 0, Optional.empty());
    }

    /** @param important those that keep their whole width */
    static TreeLayout fitting(
            int room, Element source, ToIntFunction<Element> wanted, Predicate<Element> important, int height) {
        for (int most = source.downwards().mapToInt(wanted).max().orElse(0); ; most -= 2) {
            int limit = Math.max(most, NARROWEST);
            TreeLayout layout = new TreeLayout(
                    source,
                    element -> important.test(element)
                            ? wanted.applyAsInt(element)
                            : Math.min(wanted.applyAsInt(element), limit),
                    height);
            if (layout.size().x <= room || most <= NARROWEST) {
                return layout;
            }
        }
    }

    private void place(Element element, int x, Optional<Rectangle> parent) {
        Rectangle bounds = new Rectangle(x, row * (height + ROW_GAP), width.applyAsInt(element), height);
        boxes.add(new Box(element, bounds, parent));
        for (Element child : element.children()) {
            row += child == element.children().getFirst() ? 0 : 1;
            place(child, x + bounds.width + GAP, Optional.of(bounds));
        }
    }

    List<Box> boxes() {
        return boxes;
    }

    Point size() {
        Rectangle all = boxes.stream().map(Box::bounds).reduce(Rectangle::union).orElseThrow();
        return new Point(all.width, all.height);
    }
}
