package dev.sluice.ui.project.wizards;

import dev.sluice.application.PackExport;
import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.exchange.AddedFilters;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.PromptDialogs;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Asks what goes into the pack, where that goes, and in which format. */
final class ExportPage extends SinglePageWizard {
    private static final int MOST_FAILURES = 3;

    private static final List<Optional<PackFormat>> FORMATS =
            List.of(Optional.empty(), Optional.of(PackFormat.V1), Optional.of(PackFormat.V2));

    private final Project project;
    private final Optional<Document> selected;
    private final IDialogSettings settings;
    private Supplier<Work> work = () -> Work.NOTHING;

    /** @param selected the document or folder to offer in place of the whole project */
    ExportPage(IWorkbenchWindow window, Project project, Optional<Document> selected) {
        super(
                window,
                "Export Pack",
                "Export " + project.name(),
                "Writes a zip for Stroom, if its code loads and it passes the tests. Libraries are left out.");
        this.project = project;
        this.selected = selected;
        settings = DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ExportPage.class))
                        .getDialogSettings(),
                "export " + project.folder());
    }

    @Override
    void fill(Composite form) {
        Text file = WizardRows.path(form, "&Zip file:", List.of(Map.entry("Browse…", ExportPage::askForZip)));
        Text version = WizardRows.text(form, "Stroom &version:");
        version.setMessage("Such as 7.12. It is needed only if the pack depends on it.");
        version.setText(project.stroomVersion().map(StroomVersion::toString).orElse(""));
        Combo format = WizardRows.choice(form, "F&ormat:");
        format.setItems(
                "V1, unless that would lose tags, elements' names or embedding",
                "V1, which Stroom 7.0 to 7.13 all import",
                "V2, which keeps every detail and needs Stroom 7.11 or later");
        format.select(settings.getBoolean("v2") ? 2 : settings.getBoolean("v1") ? 1 : 0);
        Combo filters = WizardRows.choice(form, "&Processor filters:");
        filters.setItems(
                "Add one, switched off, for each pipeline that was made in Sluice",
                "Add one, switched off, for each pipeline that has none",
                "Add none");
        filters.select(0);
        WizardRows.words(form, 1).setText("&Documents. Whatever a ticked one needs goes with it.");
        List<Document> all = project.content().documents().stream()
                .filter(document -> !document.type().isFolder())
                .sorted(Comparator.comparing(ExportPage::labelOf))
                .toList();
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(form, SWT.BORDER);
        WizardRows.fill(list.getTable(), 10);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> labelOf((Document) row),
                row -> Icon.of(((Document) row).type()).image()));
        list.setInput(all);
        list.setCheckedElements(selected.map(new DocumentStore(project)::withContent)
                .orElse(all)
                .toArray());
        SupersedingJob checking = previewJob("Looking at the folder");
        Runnable check = () ->
                check(checking, new File(file.getText().strip()), version.getText(), list.getCheckedElements().length);
        version.addModifyListener(_ -> check.run());
        file.addModifyListener(_ -> check.run());
        list.addCheckStateListener(_ -> check.run());
        file.setText(Objects.toString(
                settings.get("zip"),
                Path.of(System.getProperty("user.home"), project.folder().getFileName() + ".zip")
                        .toString()));
        work = () -> {
            List<Document> ticked = all.stream().filter(list::getChecked).toList();
            return export(
                    new PackExport.Order(
                            ticked.size() == all.size() ? List.of() : ticked,
                            Path.of(file.getText().strip()),
                            FORMATS.get(format.getSelectionIndex()),
                            AddedFilters.values()[filters.getSelectionIndex()],
                            false),
                    version.getText());
        };
    }

    private static String labelOf(Document document) {
        return FunctionTable.cell(String.join("/", DocumentStore.pathOf(document)) + " (" + document.type() + ")");
    }

    private static Optional<String> askForZip(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFilterExtensions("*.zip");
        return dialog.openDialog();
    }

    /** Empty if none is typed. */
    private static Optional<StroomVersion> versionOf(String typed) throws Refusal {
        try {
            return typed.isBlank() ? Optional.empty() : Optional.of(StroomVersion.parse(typed));
        } catch (StroomVersion.FormatException e) {
            throw new Refusal(ProjectCodes.USAGE.fatal(e.getMessage() + "."));
        }
    }

    private void check(SupersedingJob checking, File zip, String version, int ticked) {
        setPageComplete(false);
        checking.start(
                _ -> {
                    if (!zip.isAbsolute()
                            || !zip.getName().toLowerCase(Locale.ROOT).endsWith(".zip")) {
                        throw new Refusal(
                                ProjectCodes.USAGE.fatal("Give the full path of a file whose name ends in .zip."));
                    } else if (!zip.getParentFile().isDirectory()) {
                        throw new Refusal(ProjectCodes.USAGE.fatal("There is no folder " + zip.getParent() + "."));
                    } else if (ticked == 0) {
                        throw new Refusal(ProjectCodes.USAGE.fatal("Tick a document."));
                    }
                    versionOf(version);
                    return zip.exists();
                },
                exists -> {
                    setMessage(exists ? "This will replace the " + zip.getName() + " that is there." : null, WARNING);
                    accept();
                },
                this::refuse);
    }

    @Override
    Work work() {
        return work.get();
    }

    /** The project is read again, since editors have been saved since it was. */
    private Work export(PackExport.Order asked, String version) {
        return cancellation -> {
            Project opened = home.reopen(project);
            Project saved = versionOf(version).map(opened::withStroomVersion).orElse(opened);
            DocumentStore store = new DocumentStore(saved);
            PackExport.Order order = asked.of(asked.chosen().stream()
                    .flatMap(document -> store.find(document.uuid()).stream())
                    .toList());
            Engine engine = grants.sendingEngineOf(project.folder());
            PackExport tried = PackExport.write(saved, order, engine, cancellation);
            boolean unproven = tried.outcome() == PackExport.Outcome.UNPROVEN;
            if (unproven) {
                confirmUnproven(tried, saved.snapshot());
            }
            PackExport export = unproven ? PackExport.write(saved, order.forced(), engine, cancellation) : tried;
            if (export.outcome() == PackExport.Outcome.UNREADABLE) {
                throw new Refusal(export.faults());
            }
            return () -> {
                settings.put("zip", order.zip().toString());
                settings.put("v1", order.format().equals(Optional.of(PackFormat.V1)));
                settings.put("v2", order.format().equals(Optional.of(PackFormat.V2)));
                new ExportedDialog(getShell(), export, order.zip()).open();
            };
        };
    }

    private static void confirmUnproven(PackExport export, Snapshot documents) {
        List<String> failures = export.failures().stream()
                .map(failure -> (failure.place() instanceof SourceLocation place && place.document() != null
                                ? documents.nameOf(place) + ": "
                                : "")
                        + failure.message())
                .toList();
        PromptDialogs.confirmOrCancel(
                "Export Pack",
                "The pack has not been written. " + export.verdict() + "\n"
                        + PromptDialogs.listOf(failures, MOST_FAILURES),
                "&Export Anyway");
    }
}
