package dev.sluice.ui.stepping.insight;

import dev.sluice.core.diagnostic.Place;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.widgets.Grid;
import dev.sluice.ui.stepping.Places;
import dev.sluice.ui.stepping.Session;
import org.eclipse.swt.widgets.Composite;

/** A row of one of these narrow views: a picture and a sentence, which lead somewhere. */
record Line(Icon icon, String text, Runnable open) {
    static Grid<Line> gridIn(Composite parent, String name) {
        Grid<Line> grid = new Grid<>(parent, Line.class);
        grid.fixed("", 3, _ -> "").icon(Line::icon);
        grid.wrapping("", Line::text);
        grid.name(name);
        grid.describe(Line::text);
        grid.onOpen(line -> line.open.run());
        return grid;
    }

    /** One that ends with a place, and leads to it. */
    static Line at(Place place, Icon icon, String text) {
        Session session = Session.get();
        return new Line(
                icon,
                text + " (" + Places.nameOf(place, session) + ")",
                () -> session.editors().ifPresent(editors -> editors.open(place)));
    }

    /** Rows that read the same are the same, so that a table is left alone when nothing has changed. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Line line && icon == line.icon && text.equals(line.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
