package dev.sluice.ui.project.wizards;

import dev.sluice.application.AuthoringActions;
import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.mapping.DateOrder;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.ui.common.SupersedingJob;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** Makes a first translation of a log, and shows its events while the user answers what the log leaves open. */
final class TranslationPage extends SinglePageWizard {
    private static final int RECORDS_TRIED = 500;
    private static final String UTC = "UTC";

    private record Preview(DraftTranslation translation, DraftTranslation.Trial trial) {}

    private final Optional<Path> given;
    private Work work = Work.NOTHING;

    TranslationPage(IWorkbenchWindow window, Optional<Path> given) {
        super(
                window,
                "New Translation",
                "Translate a log",
                "Choose a log. Sluice writes a feed, a parser, a stylesheet and a pipeline for it.");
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
        private final Combo order;
        private final Combo zone;
        private final Label findings;
        private final Text events;
        private final SupersedingJob previewing = previewJob("Trying a translation");
        private Optional<RecognisedLog> named = Optional.empty();
        private List<DateOrder> orders = List.of();
        private Optional<DateOrder> chosenOrder = Optional.empty();

        Form(Composite form) {
            log = new LogFileField(TranslationPage.this, form, "&Log:", this::logChanged);
            name = WizardRows.text(form, "&Name:");
            folder = WizardRows.project(form, "&Project:", projects.all());
            order = WizardRows.choice(form, "&Date order:");
            zone = WizardRows.labelled(form, "&Times are in:", 2, parent -> new Combo(parent, SWT.DROP_DOWN));
            zone.setItems(Stream.concat(
                            Stream.of(UTC),
                            ZoneId.getAvailableZoneIds().stream()
                                    .filter(id -> id.matches("(?!Etc|SystemV)\\w{4,}/.*"))
                                    .sorted())
                    .toArray(String[]::new));
            zone.select(0);
            findings = WizardRows.words(form, 4);
            events = WizardRows.preview(form, 11);
            Stream.of(order, zone).forEach(question -> question.setEnabled(false));
            Stream.of(name, folder, zone).forEach(field -> field.addListener(SWT.Modify, _ -> preview()));
            order.addListener(SWT.Selection, _ -> {
                chosenOrder = Optional.of(orders.get(order.getSelectionIndex()));
                preview();
            });
            given.ifPresent(log::set);
        }

        /** What the user has typed stays, and what was only suggested follows the log. */
        private void logChanged() {
            chosenOrder = Optional.empty();
            log.recognised().ifPresent(recognised -> {
                String before = named.map(RecognisedLog::suggestedName).orElse("");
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
                findings.setText("");
                events.setText("");
                return;
            }
            RecognisedLog recognised = log.recognised().get();
            String target = folder.getText();
            String zoneName = zone.getText().strip();
            String title = name.getText().strip();
            Optional<DateOrder> wanted = chosenOrder;
            SupersedingJob.Work<Project> project =
                    _ -> home.openOrBegin(WizardRows.pathOf(target, "the project's folder"));
            previewing.start(
                    cancellation -> {
                        Project beneath = project.run(cancellation);
                        DraftTranslation translation = DraftTranslation.of(
                                recognised, new DraftTranslation.Choices(title, wanted, zoneOf(zoneName)), beneath);
                        return new Preview(
                                translation, translation.tryOut(beneath, RECORDS_TRIED, grants.engine(), cancellation));
                    },
                    preview -> show(preview, target),
                    TranslationPage.this::refuse);
        }

        private static Optional<ZoneId> zoneOf(String name) throws Refusal {
            try {
                return name.equals(UTC) ? Optional.empty() : Optional.of(ZoneId.of(name));
            } catch (DateTimeException unknown) {
                throw new Refusal(ProjectCodes.USAGE.fatal(
                        "There is no zone " + MessageText.quote(name) + ". Give one such as Europe/London or +02:00."));
            }
        }

        private void show(Preview preview, String target) {
            DraftTranslation translation = preview.translation;
            orders = translation.timeMapping().openOrders();
            order.setItems(orders.stream().map(DateOrder::words).toArray(String[]::new));
            translation.timeMapping().order().map(orders::indexOf).ifPresent(order::select);
            if (orders.isEmpty()) {
                order.setItems("Clear from the log");
                order.select(0);
            }
            order.setEnabled(!orders.isEmpty());
            zone.setEnabled(translation.timeMapping().lacksZone());
            findings.setText(LegacyActionTools.escapeMnemonics(translation
                            .recognised()
                            .description()
                    + (translation.mapping().isEmpty() ? "" : " It takes " + translation.mapping() + ".")
                    + (preview.trial.read() < translation.recognised().records().count() ? " The first " : " Its ")
                    + preview.trial.words()
                    + preview.trial
                            .firstFault()
                            .map(fault -> " " + fault.message())
                            .orElse("")));
            events.setText(preview.trial
                    .start()
                    .replaceFirst("(?s)^.*?(?= *<Event>)", "")
                    .stripTrailing()
                    .replaceFirst("\\s*</Events>$", "")
                    .stripIndent());
            setMessage(
                    translation.assumptions().isEmpty() ? null : String.join(" ", translation.assumptions()), WARNING);
            work = _ -> {
                Project project = home.openOrBegin(WizardRows.pathOf(target, "the project's folder"));
                Path sample = AuthoringActions.addTranslation(project, translation);
                return () -> projects.show(project.folder(), Optional.of(sample));
            };
            accept();
        }
    }
}
