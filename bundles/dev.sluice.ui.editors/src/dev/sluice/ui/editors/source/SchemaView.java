package dev.sluice.ui.editors.source;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.language.schema.ElementModel;
import dev.sluice.language.schema.SchemaModel;
import dev.sluice.project.Project;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.TreeContent;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.editors.EditorContext;
import dev.sluice.ui.workspace.OpenProjects;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;

/** Browses any schema of the open projects, or of their libraries. */
public final class SchemaView extends ViewPart {

    /** @param path from the root down to this element */
    private record Row(List<ElementModel> path, boolean found) {
        List<Row> children() {
            return path.getLast().children().stream()
                    .map(child -> new Row(
                            Stream.concat(path.stream(), Stream.of(child)).toList(), false))
                    .toList();
        }

        String label() {
            String name = path.getLast().name().local();
            return path.size() == 1
                    ? name
                    : name + " – "
                            + (found
                                    ? "in " + path.get(path.size() - 2).name().local()
                                    : path.get(path.size() - 2).occursOf(name));
        }

        String help() {
            ElementModel rule = path.getLast();
            return path.stream().map(step -> step.name().local()).collect(joining("/")) + "\n\n" + rule.description()
                    + rule.attributes().stream()
                            .map(field -> "\n\n@" + field.name() + (field.required() ? " (required): " : ": ")
                                    + (field.help() + " " + field.value().description()).strip())
                            .collect(joining());
        }
    }

    private record Schema(Document document, Snapshot documents) {}

    private final SupersedingJob loading = new SupersedingJob("Loading a schema");
    private List<Schema> schemas = List.of();
    private Optional<SchemaModel> grammar = Optional.empty();
    private Optional<ElementModel> wanted = Optional.empty();
    private Consumer<String> choose = _ -> {};
    private Runnable focus = () -> {};

    static void reveal(ElementModel rule) {
        ViewSupport.show(ViewIds.SCHEMA, SchemaView.class, view -> {
            view.wanted = Optional.of(rule);
            view.choose.accept(rule.schema());
        });
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(3, 3).spacing(0, 3).applyTo(parent);
        Combo names = new Combo(parent, SWT.READ_ONLY);
        ControlSupport.name(names, "Schema");
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(names);
        Text search = WidgetFactory.text(SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL)
                .message("Find an element")
                .layoutData(GridDataFactory.fillDefaults().create())
                .create(parent);
        WorkBanner.follow(parent, loading, () -> grammar.isPresent());
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(halves);
        TreeViewer tree = new TreeViewer(halves, SWT.SINGLE);
        Text help = new Text(halves, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        ControlSupport.name(help, "Documentation");
        halves.setWeights(3, 2);
        tree.setUseHashlookup(true);
        tree.setContentProvider(new TreeContent<>(Row.class, () -> rootsFor(search.getText()), Row::children));
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> ((Row) row).label(),
                row -> (((Row) row).path.getLast().value().isPresent() ? Icon.VALUE : Icon.ELEMENT).image()));
        tree.addSelectionChangedListener(event -> help.setText(
                event.getStructuredSelection().getFirstElement() instanceof Row row
                        ? row.help()
                        : grammar.isEmpty() ? "This schema cannot be loaded." : "Choose an element to read about it."));
        search.addModifyListener(_ -> tree.setInput(grammar));
        focus = search::setFocus;
        Runnable load = () -> load(schemas.get(names.getSelectionIndex()), () -> {
            search.setText("");
            List<ElementModel> path = grammar.stream()
                    .flatMap(loaded -> loaded.paths().stream())
                    .filter(way -> wanted.map(rule -> way.getLast() == rule).orElse(way.size() == 1))
                    .findFirst()
                    .orElse(List.of());
            TreePath rows = new TreePath(IntStream.rangeClosed(1, path.size())
                    .mapToObj(depth -> new Row(List.copyOf(path.subList(0, depth)), false))
                    .toArray());
            tree.expandToLevel(rows, wanted.isPresent() ? 1 : 2);
            tree.setSelection(path.isEmpty() ? TreeSelection.EMPTY : new TreeSelection(rows), true);
            wanted = Optional.empty();
        });
        names.addListener(SWT.Selection, _ -> load.run());
        choose = uuid -> {
            names.select(Math.max(
                    schemas.stream()
                            .map(schema -> schema.document.uuid())
                            .toList()
                            .indexOf(uuid),
                    0));
            load.run();
        };
        parent.addDisposeListener(_ -> loading.cancel());
        WidgetListeners.follow(getSite().getService(OpenProjects.class).listeners(), parent, () -> list(names, load));
    }

    private void list(Combo names, Runnable load) {
        Set<String> seen = new HashSet<>();
        List<Snapshot> open = getSite().getService(OpenProjects.class).all().stream()
                .flatMap(project -> project.saved().stream())
                .map(Project::snapshot)
                .toList();
        List<Schema> all = (open.isEmpty() ? List.of(Snapshot.of(List.of())) : open)
                .stream()
                        .flatMap(documents -> documents.all(DocumentType.XML_SCHEMA).stream()
                                .map(schema -> new Schema(schema, documents)))
                        .filter(schema -> seen.add(schema.document.uuid()))
                        .sorted(comparing((Schema schema) ->
                                        schema.document.name().startsWith("event-logging"))
                                .thenComparing(schema -> schema.document.name())
                                .reversed())
                        .toList();
        if (!all.stream()
                .map(Schema::document)
                .toList()
                .equals(schemas.stream().map(Schema::document).toList())) {
            schemas = all;
            int before = Math.clamp(names.getSelectionIndex(), 0, all.size() - 1);
            names.setItems(all.stream().map(schema -> schema.document.name()).toArray(String[]::new));
            names.select(before);
            load.run();
        }
    }

    private void load(Schema schema, Runnable then) {
        EditorContext context = getSite().getService(EditorContext.class);
        loading.start(_ -> context.analyser().schemaModels().of(schema.document, schema.documents), loaded -> {
            grammar = loaded;
            then.run();
        });
    }

    private List<?> rootsFor(String sought) {
        return sought.isBlank()
                ? grammar.stream()
                        .flatMap(loaded -> loaded.roots().stream())
                        .map(root -> new Row(List.of(root), false))
                        .toList()
                : grammar.stream()
                        .flatMap(loaded -> loaded.paths().stream())
                        .filter(path -> path.getLast()
                                .name()
                                .local()
                                .toLowerCase(Locale.ROOT)
                                .contains(sought.strip().toLowerCase(Locale.ROOT)))
                        .map(path -> new Row(path, true))
                        .toList();
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
