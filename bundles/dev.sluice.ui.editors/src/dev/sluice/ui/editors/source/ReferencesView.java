package dev.sluice.ui.editors.source;

import dev.sluice.language.assist.ReferenceSearch;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProject;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Everywhere that one name occurs. Opening a row leads there. */
public final class ReferencesView extends ViewPart {

    private record Row(OpenProject project, ReferenceSearch.Match found) {}

    private Consumer<List<Row>> show = _ -> {};
    private Runnable focus = () -> {};

    static void show(OpenProject project, List<ReferenceSearch.Match> all) {
        ViewSupport.show(
                ViewIds.REFERENCES,
                ReferencesView.class,
                view -> view.show.accept(
                        all.stream().map(found -> new Row(project, found)).toList()));
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        MessageBanner banner = new MessageBanner(parent);
        banner.show(Icon.INFO, "Put the caret on a name in a stylesheet, and choose Source > Find References.");
        FunctionTable<Row> grid = new FunctionTable<>(parent, Row.class);
        grid.fixed(
                        "Place",
                        32,
                        row -> row.found.document() + ":"
                                + row.found.place().position().line())
                .icon(_ -> Icon.XSLT);
        grid.fixed("Role", 10, row -> row.found.declares() ? "declares" : "uses");
        grid.wrapping("", row -> row.found.line());
        grid.onOpen(
                row -> new EditorOpener(getSite().getPage(), row.project).open(row.found.place(), row.found.length()));
        FunctionTable.addMenu(getViewSite(), List.of(grid));
        focus = grid::setFocus;
        show = rows -> {
            banner.hide();
            grid.show(rows);
        };
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
