package dev.sluice.ui.project.wizards;

import static java.util.stream.Collectors.joining;

import dev.sluice.application.AuthoringActions;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.ReferenceFeed;
import dev.sluice.authoring.mapping.LogField;
import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ClipboardAccess;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** Makes a reference feed of a table, and gives a pipeline a loader for it. */
final class LookupPage extends SinglePageWizard {
    private static final int ENTRIES_SHOWN = 30;

    private final Project project;
    private Work work = Work.NOTHING;

    LookupPage(IWorkbenchWindow window, Project project) {
        super(
                window,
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
        private final LogFileField table;
        private final Text map;
        private final Combo key;
        private final Combo value;
        private final Combo pipeline;
        private final Text entries;
        private final SupersedingJob previewing = previewJob("Making the map");

        Form(Composite form) {
            table = new LogFileField(LookupPage.this, form, "&Table:", this::tableChanged);
            map = WizardRows.text(form, "&Map's name:");
            key = WizardRows.choice(form, "&Key:");
            value = WizardRows.choice(form, "&Value:");
            pipeline = WizardRows.choice(form, "For the &pipeline:");
            pipeline.setItems(project.pipelines().stream().map(Document::name).toArray(String[]::new));
            pipeline.select(0);
            entries = WizardRows.preview(form, 9);
            map.addModifyListener(_ -> preview());
            Stream.of(key, value, pipeline).forEach(choice -> choice.addListener(SWT.Selection, _ -> preview()));
            preview();
        }

        private void tableChanged() {
            table.recognised()
                    .ifPresentOrElse(
                            recognised -> {
                                List<String> labels = recognised.fields().stream()
                                        .map(LogField::label)
                                        .toList();
                                LogField suggested = ReferenceFeed.suggestedKey(recognised);
                                key.setItems(labels.toArray(String[]::new));
                                key.select(recognised.fields().indexOf(suggested));
                                value.setItems(Stream.concat(Stream.of("All the other fields"), labels.stream())
                                        .toArray(String[]::new));
                                value.select(ReferenceFeed.suggestedValue(recognised, suggested)
                                                .map(recognised.fields()::indexOf)
                                                .orElse(-1)
                                        + 1);
                                map.setText(ReferenceFeed.suggestedMap(recognised));
                            },
                            this::preview);
        }

        private void preview() {
            setPageComplete(false);
            previewing.cancel();
            entries.setText("");
            if (project.pipelines().isEmpty()) {
                setErrorMessage("The project has no pipeline yet. Make a translation first.");
            } else if (table.recognised().isPresent()) {
                RecognisedLog recognised = table.recognised().get();
                String name = map.getText().strip();
                LogField keyField = recognised.fields().get(key.getSelectionIndex());
                Optional<LogField> valueField = Optional.of(value.getSelectionIndex())
                        .filter(index -> index > 0)
                        .map(index -> recognised.fields().get(index - 1));
                previewing.start(
                        _ -> ReferenceFeed.of(recognised, name, keyField, valueField, project),
                        this::show,
                        LookupPage.this::refuse);
            }
        }

        private void show(ReferenceFeed feed) {
            List<LogField> shown = feed.value()
                    .map(List::of)
                    .orElse(feed.recognised().fields().stream()
                            .filter(field -> field != feed.key())
                            .toList());
            entries.setText(IntStream.range(0, Math.min(feed.key().values().size(), ENTRIES_SHOWN))
                    .mapToObj(record -> feed.key().values().get(record) + " → "
                            + shown.stream()
                                    .map(field -> field.values().get(record))
                                    .collect(joining(", ")))
                    .map(MessageText::visible)
                    .collect(joining("\n")));
            String uuid = project.pipelines().get(pipeline.getSelectionIndex()).uuid();
            work = _ -> {
                Project current = home.reopen(project);
                AuthoringActions.addLookup(current, feed, new DocumentStore(current).named(uuid));
                return () -> {
                    projects.refresh();
                    ClipboardAccess.copy(feed.usage());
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
