package dev.sluice.ui.project.wizards;

import dev.sluice.application.AuthoringActions;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.ReferenceFeed;
import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ClipboardAccess;
import java.util.List;
import java.util.Optional;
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
        private ReferenceFeed.Choices choices = ReferenceFeed.Choices.NONE;

        /** Whether a field is being given its suggestion, which is no choice of the user's. */
        private boolean showing;

        Form(Composite form) {
            table = new LogFileField(LookupPage.this, WizardRows.file(form, "&Table:"), this::tableChanged);
            map = WizardRows.text(form, "&Map's name:");
            key = WizardRows.choice(form, "&Key:");
            value = WizardRows.choice(form, "&Value:");
            pipeline = WizardRows.choice(form, "For the &pipeline:");
            pipeline.setItems(project.pipelines().stream().map(Document::name).toArray(String[]::new));
            pipeline.select(0);
            entries = WizardRows.preview(form, 9);
            map.addModifyListener(_ -> choose(Optional.of(map.getText().strip()), choices.key(), choices.value()));
            key.addListener(SWT.Selection, _ -> choose(choices.map(), Optional.of(key.getText()), choices.value()));
            value.addListener(
                    SWT.Selection,
                    _ -> choose(
                            choices.map(),
                            choices.key(),
                            Optional.of(value.getSelectionIndex() == 0 ? List.of() : List.of(value.getText()))));
            pipeline.addListener(SWT.Selection, _ -> preview());
            preview();
        }

        private void choose(Optional<String> name, Optional<String> keyField, Optional<List<String>> valueFields) {
            if (!showing) {
                choices = new ReferenceFeed.Choices(name, keyField, valueFields);
                preview();
            }
        }

        private void tableChanged() {
            choices = ReferenceFeed.Choices.NONE;
            List<String> names =
                    table.recognised().map(RecognisedLog::fieldNames).orElse(List.of());
            key.setItems(names.toArray(String[]::new));
            value.setItems(Stream.concat(Stream.of("All the other fields"), names.stream())
                    .toArray(String[]::new));
            preview();
        }

        private void preview() {
            setPageComplete(false);
            previewing.cancel();
            entries.setText("");
            if (project.pipelines().isEmpty()) {
                setErrorMessage("The project has no pipeline yet. Make a translation first.");
            } else if (table.recognised().isPresent()) {
                RecognisedLog recognised = table.recognised().get();
                ReferenceFeed.Choices wanted = choices;
                previewing.start(
                        cancellation -> new ReferenceFeed(recognised, wanted, project, grants.engine(), cancellation),
                        this::show,
                        LookupPage.this::refuse);
            }
        }

        private void show(ReferenceFeed feed) {
            List<String> names = feed.recognised().fieldNames();
            showing = true;
            if (choices.map().isEmpty()) {
                map.setText(feed.map());
            }
            showing = false;
            key.select(names.indexOf(feed.key()));
            value.select(feed.value().map(names::indexOf).orElse(-1) + 1);
            entries.setText(String.join("\n", feed.firstEntries(ENTRIES_SHOWN)));
            List<Diagnostic> warnings = feed.warnings();
            setMessage(warnings.isEmpty() ? null : warnings.getFirst().message(), WARNING);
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
