package dev.sluice.ui.project.wizards;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.project.Filing;
import dev.sluice.project.Home;
import dev.sluice.project.Project;
import dev.sluice.scaffold.Intake;
import dev.sluice.scaffold.ReferenceFeed;
import dev.sluice.scaffold.mapping.Field;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.Projects;
import dev.sluice.ui.project.widgets.Clipboards;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Makes a reference feed of a table, and gives a pipeline a loader for it. */
final class LookupPage extends OnePage {
    private static final int ENTRIES_SHOWN = 30;

    private final Project project;
    private Work work = _ -> () -> {};

    LookupPage(Project project) {
        super(
                "Add Lookup",
                "Add a lookup to " + project.name(),
                "Choose a CSV or JSON file. Sluice makes a reference feed of it, and attaches its loader.");
        this.project = project;
    }

    @Override
    void fill(Composite form) {
        new Form(form);
    }

    @Override
    Work work() {
        return work;
    }

    private final class Form {
        private final IntakeField table;
        private final Text map;
        private final Combo key;
        private final Combo value;
        private final Combo pipeline;
        private final Text entries;
        private final Latest previewing = latest("Making the map");

        Form(Composite form) {
            table = new IntakeField(LookupPage.this, form, "&Table:", this::tableChanged);
            map = Rows.text(form, "&Map's name:");
            key = Rows.choice(form, "&Key:");
            value = Rows.choice(form, "&Value:");
            pipeline = Rows.choice(form, "For the &pipeline:");
            pipeline.setItems(project.pipelines().stream().map(Document::name).toArray(String[]::new));
            pipeline.select(0);
            entries = Rows.preview(form, 9);
            map.addModifyListener(_ -> preview());
            Stream.of(key, value, pipeline).forEach(choice -> choice.addListener(SWT.Selection, _ -> preview()));
            preview();
        }

        private void tableChanged() {
            table.intake()
                    .ifPresentOrElse(
                            intake -> {
                                List<String> labels = intake.fields().stream()
                                        .map(Field::label)
                                        .toList();
                                Field suggested = ReferenceFeed.suggestedKey(intake);
                                key.setItems(labels.toArray(String[]::new));
                                key.select(intake.fields().indexOf(suggested));
                                value.setItems(Stream.concat(Stream.of("All the other fields"), labels.stream())
                                        .toArray(String[]::new));
                                value.select(ReferenceFeed.suggestedValue(intake, suggested)
                                                .map(intake.fields()::indexOf)
                                                .orElse(-1)
                                        + 1);
                                map.setText(ReferenceFeed.suggestedMap(intake));
                            },
                            this::preview);
        }

        private void preview() {
            setPageComplete(false);
            previewing.cancel();
            entries.setText("");
            if (project.pipelines().isEmpty()) {
                setErrorMessage("The project has no pipeline yet. Make a translation first.");
            } else if (table.intake().isPresent()) {
                Intake intake = table.intake().get();
                String name = map.getText().strip();
                Field keyField = intake.fields().get(key.getSelectionIndex());
                Optional<Field> valueField = Optional.of(value.getSelectionIndex())
                        .filter(index -> index > 0)
                        .map(index -> intake.fields().get(index - 1));
                previewing.start(
                        _ -> ReferenceFeed.of(intake, name, keyField, valueField, project),
                        this::show,
                        LookupPage.this::refuse);
            }
        }

        private void show(ReferenceFeed feed) {
            List<Field> shown = feed.value()
                    .map(List::of)
                    .orElse(feed.intake().fields().stream()
                            .filter(field -> field != feed.key())
                            .toList());
            entries.setText(IntStream.range(0, Math.min(feed.key().values().size(), ENTRIES_SHOWN))
                    .mapToObj(record -> feed.key().values().get(record) + " → "
                            + shown.stream()
                                    .map(field -> field.values().get(record))
                                    .collect(joining(", ")))
                    .map(Words::visible)
                    .collect(joining("\n")));
            String uuid = project.pipelines().get(pipeline.getSelectionIndex()).uuid();
            work = _ -> {
                Project current = Home.ofUser().open(project.folder());
                feed.addTo(current, new Filing(current).find(uuid));
                return () -> {
                    Projects.get().refresh();
                    Clipboards.copy(feed.usage());
                    tell(
                            "The map " + feed.map()
                                    + " is ready. This instruction uses it, and is on the clipboard:\n\n"
                                    + feed.usage(),
                            List.of());
                };
            };
            accept();
        }
    }
}
