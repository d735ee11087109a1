package dev.sluice.ui.project.wizards;

import static java.util.stream.Collectors.joining;

import dev.sluice.application.AuthoringActions;
import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.TrialResult;
import dev.sluice.authoring.choice.MappingChoices;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Project;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.FunctionTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** Makes a first translation of a log. It shows what has been understood and the events that this gives, while the user corrects it. */
final class TranslationPage extends SinglePageWizard {
    /** The first events are shown at once, and the rest of the log is tried after. */
    private static final int RECORDS_TRIED_FIRST = 500;

    private static final int TAB_LINES = 14;
    private static final int LONGEST_IN_BANNER = 130;
    private static final String LINES = "Lines";
    private static final String NOTES = "Notes";

    private record Preview(DraftTranslation translation, TrialResult trial) {}

    private final Optional<Path> given;
    private Work work = Work.NOTHING;

    TranslationPage(IWorkbenchWindow window, Optional<Path> given) {
        super(
                window,
                "New Translation",
                "Translate a log",
                "Choose a log, or a zip or folder of them. Sluice writes a feed, a parser, a stylesheet and a pipeline for it.");
        this.given = given;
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
        private final LogFileField log;
        private final Text name;
        private final Combo folder;
        private final TimeQuestions time;
        private final Label findings;
        private final TabFolder tabs;
        private final Text events;
        private final FieldsTab fields;
        private final LinesTab lines;
        private final FunctionTable<String> notes;
        private final SupersedingJob previewing = previewJob("Trying a translation");
        private Optional<RecognisedLog> named = Optional.empty();

        Form(Composite form) {
            log = new LogFileField(TranslationPage.this, WizardRows.fileOrFolder(form, "&Log:"), this::logChanged);
            name = WizardRows.text(form, "&Name:");
            folder = WizardRows.project(form, "&Project:", projects.all());
            time = new TimeQuestions(form, this::preview, this::readAgain);
            findings = WizardRows.words(form, 5);
            tabs = new TabFolder(form, SWT.TOP);
            WizardRows.fill(tabs, TAB_LINES);
            fields = new FieldsTab(tab("Fields"), this::preview);
            events = WizardRows.preview(tab("Events"), 1);
            lines = new LinesTab(tab(LINES), this::readAgain);
            notes = new FunctionTable<>(tab(NOTES), String.class);
            notes.wrapping("", note -> note);
            notes.name(NOTES);
            Stream.of(name, folder).forEach(field -> field.addListener(SWT.Modify, _ -> preview()));
            given.ifPresent(log::set);
        }

        private void readAgain() {
            log.readAs(lines.choices().withTimePattern(time.pattern()));
        }

        private Composite tab(String title) {
            Composite content = new Composite(tabs, SWT.NONE);
            GridLayoutFactory.swtDefaults().applyTo(content);
            TabItem item = new TabItem(tabs, SWT.NONE);
            item.setText(title);
            item.setControl(content);
            return content;
        }

        private void countIn(String title, long count) {
            Stream.of(tabs.getItems())
                    .filter(item -> item.getText().startsWith(title))
                    .forEach(item -> item.setText(count == 0 ? title : title + " (" + MessageText.number(count) + ")"));
        }

        /** What the user has typed stays, and what was only suggested follows the log. */
        private void logChanged() {
            log.recognised().ifPresent(recognised -> {
                String before = named.map(RecognisedLog::suggestedName).orElse("");
                if (named.filter(old ->
                                old.files().path().equals(recognised.files().path()))
                        .isEmpty()) {
                    time.forgetOrder();
                    fields.forgetRoles();
                }
                named = log.recognised();
                if (folder.getText().isEmpty() || folder.getText().equals(WizardRows.newFolderFor(before))) {
                    folder.setText(WizardRows.newFolderFor(recognised.suggestedName()));
                }
                if (name.getText().equals(before)) {
                    name.setText(recognised.suggestedName());
                }
            });
            preview();
        }

        private void preview() {
            setPageComplete(false);
            previewing.cancel();
            if (log.recognised().isEmpty()) {
                clear();
                return;
            }
            RecognisedLog recognised = log.recognised().get();
            String title = name.getText().strip();
            try {
                Path target = WizardRows.pathOf(folder.getText(), "the project's folder");
                MappingChoices choices = new MappingChoices(
                        fields.rolesAmong(recognised.fieldNames()), time.choices(), fields.successes());
                tryOut(
                        _ -> new DraftTranslation(recognised, title, choices, home.openOrBegin(target)),
                        RECORDS_TRIED_FIRST,
                        target);
            } catch (Refusal refusal) {
                refuse(refusal.reasons());
            }
        }

        private void tryOut(SupersedingJob.Work<DraftTranslation> drafting, long most, Path target) {
            previewing.start(
                    cancellation -> {
                        DraftTranslation translation = drafting.run(cancellation);
                        return new Preview(translation, translation.tryOut(most, grants.engine(), cancellation));
                    },
                    preview -> {
                        show(preview.translation, preview.trial);
                        work = _ -> {
                            Project project = home.openOrBegin(target);
                            Path sample = AuthoringActions.addTranslation(project, preview.translation);
                            return () -> projects.show(project.folder(), Optional.of(sample));
                        };
                        accept();
                        if (!preview.trial.isWhole()) {
                            tryOut(_ -> preview.translation, Long.MAX_VALUE, target);
                        }
                    },
                    TranslationPage.this::refuse);
        }

        private void clear() {
            findings.setText("");
            events.setText("");
            fields.show(Optional.empty());
            lines.show(List.of(), List.of());
            notes.show(List.of());
            Stream.of(LINES, NOTES).forEach(title -> countIn(title, 0));
        }

        private void show(DraftTranslation translation, TrialResult trial) {
            RecognisedLog recognised = translation.recognised();
            time.show(translation);
            fields.show(Optional.of(translation));
            lines.show(trial.faults(), recognised.lines().skipped());
            List<String> readings = translation.readings();
            findings.setText(LegacyActionTools.escapeMnemonics(String.join(
                                    " ",
                                    recognised.description(),
                                    recognised.lines().words(),
                                    trial.words())
                            .replace(".  ", ". ")
                    + "\n" + readings.getFirst() + " " + trial.timeWords()));
            events.setText(trial.start()
                    .replaceFirst("(?s)^.*?(?= *<Event>)", "")
                    .stripTrailing()
                    .replaceFirst("\\s*</Events>$", "")
                    .stripIndent());
            List<String> assumptions = translation.assumptions();
            List<String> all = Stream.of(
                            assumptions.stream(),
                            readings.stream().skip(1),
                            trial.hints().stream().map(Diagnostic::message))
                    .flatMap(sentences -> sentences)
                    .toList();
            notes.show(all);
            countIn(LINES, trial.faultCount());
            countIn(NOTES, all.size());
            // The banner has room for two lines.
            String warning = Stream.of(
                            trial.faultCount() == 0 ? "" : "Some lines do not fit: see " + LINES + ".",
                            assumptions.size() == 1 && assumptions.getFirst().length() <= LONGEST_IN_BANNER
                                    ? assumptions.getFirst()
                                    : assumptions.isEmpty()
                                            ? ""
                                            : "The log leaves something open: see " + NOTES + " for what is assumed.")
                    .collect(joining(" "))
                    .strip();
            setMessage(warning.isEmpty() ? null : warning, WARNING);
        }
    }
}
