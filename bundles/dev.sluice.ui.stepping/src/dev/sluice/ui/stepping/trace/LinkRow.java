package dev.sluice.ui.stepping.trace;

import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.stepping.view.LocationOpener;
import org.eclipse.swt.widgets.Composite;

/** A row of the Origin or Coverage view: an icon, a sentence, and what opening it does. */
record LinkRow(Icon icon, String text, Runnable open) {
    static FunctionTable<LinkRow> gridIn(Composite parent, String name) {
        FunctionTable<LinkRow> grid = new FunctionTable<>(parent, LinkRow.class);
        grid.fixed("", 3, _ -> "").icon(LinkRow::icon);
        grid.wrapping("", LinkRow::text);
        grid.name(name);
        grid.describe(LinkRow::text);
        grid.onOpen(line -> line.open.run());
        return grid;
    }

    /** A row that names a place in the code, and opens it. */
    static LinkRow at(LocationOpener locations, SourceLocation place, Icon icon, String text) {
        return new LinkRow(icon, text + " (" + locations.nameOf(place) + ")", () -> locations.open(place));
    }

    /** Rows that read the same are the same, so that a table is left alone when nothing has changed. */
    @Override
    public boolean equals(Object other) {
        return other instanceof LinkRow line && icon == line.icon && text.equals(line.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
