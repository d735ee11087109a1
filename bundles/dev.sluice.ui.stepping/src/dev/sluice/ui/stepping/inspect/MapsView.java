package dev.sluice.ui.stepping.inspect;

import static java.util.Comparator.comparing;

import dev.sluice.application.background.WorkState;
import dev.sluice.reference.LookupReport;
import dev.sluice.reference.MapView;
import dev.sluice.stepping.LoadedMap;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ClipboardAccess;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.WindowTable;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.stepping.view.StaleBanner;
import dev.sluice.ui.stepping.view.SteppingView;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Lets the user read the reference and context data as it was loaded. */
public final class MapsView extends SteppingView {
    private final SupersedingJob loading = new SupersedingJob("Loading reference data");
    private final SupersedingJob finding = new SupersedingJob("Finding a key");
    private List<LoadedMap> maps = List.of();
    private Object loadedFor = "";
    private Optional<LookupReport> wanted = Optional.empty();
    private Runnable update = () -> {};

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        StaleBanner.follow(parent, session());
        WorkBanner.follow(parent, loading, () -> !maps.isEmpty());
        WorkBanner.followFailures(parent, finding);
        MessageBanner banner = new MessageBanner(parent);
        Composite body = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(body);
        Composite choice = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults()
                .hint(ControlSupport.widthOf(body, 44), SWT.DEFAULT)
                .applyTo(choice);
        GridLayoutFactory.fillDefaults().margins(4, 2).spacing(0, 2).applyTo(choice);
        Combo names = new Combo(choice, SWT.READ_ONLY);
        ControlSupport.name(names, "Map");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(names);
        Text key = WidgetFactory.text(SWT.SEARCH | SWT.ICON_SEARCH)
                .message("Go to a key")
                .layoutData(GridDataFactory.fillDefaults().create())
                .create(choice);
        WindowTable<MapView.Row> table = new WindowTable<>(body, "Entries");
        table.setColumns(List.of(
                new WindowTable.Column<>("Key", 24, MapView.Row::key),
                new WindowTable.Column<>("Value", 200, row -> row.value().replaceAll("\n *", ""))));
        ClipboardAccess.copyAction(getViewSite(), table::copy);
        Runnable showRows = () -> showRows(maps.get(names.getSelectionIndex()).rows(), key.getText(), table);
        names.addListener(SWT.Selection, _ -> showRows.run());
        key.addModifyListener(_ -> showRows.run());
        onFocus(key::setFocus);
        update = () -> {
            ControlSupport.setVisible(body, !maps.isEmpty());
            banner.hide();
            if (maps.isEmpty()) {
                if (!loading.isBusy() && loading.state().equals(WorkState.DONE)) {
                    banner.show(
                            Icon.INFO,
                            "There are no maps. Give the sample a reference file, and a stylesheet's filter a loader for its feed.");
                }
                return;
            }
            int before = Math.clamp(names.getSelectionIndex(), 0, maps.size() - 1);
            names.setItems(
                    maps.stream().map(map -> map.name() + " in " + map.source()).toArray(String[]::new));
            names.select(wanted.flatMap(this::mapOf).map(maps::indexOf).orElse(before));
            key.setText(wanted.map(LookupReport::key).orElse(key.getText()));
            wanted = Optional.empty();
            showRows.run();
        };
        parent.addDisposeListener(_ -> loading.cancel());
        parent.addDisposeListener(_ -> finding.cancel());
        WidgetListeners.follow(session().listeners(), parent, this::load);
    }

    private Optional<LoadedMap> mapOf(LookupReport lookup) {
        return maps.stream()
                .filter(map -> map.name().equalsIgnoreCase(lookup.map().split("/")[0]))
                .max(comparing(map -> lookup.source().contains(map.source())));
    }

    private void showRows(MapView rows, String key, WindowTable<MapView.Row> table) {
        finding.start(_ -> new int[] {rows.size(), key.isEmpty() ? 0 : rows.rowOf(key)}, found -> {
            table.show(
                    found[0],
                    (from, to, _) ->
                            IntStream.range(from, to).mapToObj(rows::row).toList());
            table.select(Math.min(found[1], found[0] - 1), true);
        });
    }

    private void load() {
        int part = session().record().part();
        Optional<SteppingPlan> plan = session().plan();
        if (loadedFor.equals(List.of(plan, part))) {
            return;
        }
        loadedFor = List.of(plan, part);
        Consumer<List<LoadedMap>> show = loaded -> {
            maps = loaded;
            update.run();
        };
        loading.start(
                cancellation -> plan.map(current -> LoadedMap.allOf(
                                current, Math.min(part, current.index().partCount()), cancellation))
                        .orElse(List.of()),
                show,
                _ -> update.run());
        update.run();
    }

    /** Goes to where a lookup's key is, or would be. */
    public void reveal(LookupReport lookup) {
        wanted = Optional.of(lookup);
        update.run();
    }
}
