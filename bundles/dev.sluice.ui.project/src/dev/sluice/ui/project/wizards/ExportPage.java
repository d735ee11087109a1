package dev.sluice.ui.project.wizards;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Export;
import dev.sluice.project.Home;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.Shelves;
import dev.sluice.ui.project.Grants;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.widgets.Grid;
import dev.sluice.ui.project.widgets.Prompts;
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
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Asks what goes into the pack, where that goes, and in which format. */
final class ExportPage extends OnePage {
    private static final int MOST_FAILURES = 3;

    private final Project project;
    private final Optional<Document> selected;
    private final IDialogSettings settings;
    private Supplier<Work> work = () -> _ -> () -> {};

    /** @param selected the document or folder to offer in place of the whole project */
    ExportPage(Project project, Optional<Document> selected) {
        super(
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
        Text file = Rows.path(form, "&Zip file:", List.of(Map.entry("Browse…", ExportPage::askForZip)));
        Combo format = Rows.choice(form, "F&ormat:");
        format.setItems(
                "V1, which Stroom 7.0 to 7.13 all import",
                "V2, which keeps every detail and needs Stroom 7.11 or later");
        format.select(settings.getBoolean("v2") ? 1 : 0);
        Rows.words(form, 1).setText("&Documents. Whatever a ticked one needs goes with it.");
        List<Document> all = project.content().documents().stream()
                .filter(document -> !document.type().isFolder())
                .sorted(Comparator.comparing(ExportPage::labelOf))
                .toList();
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(form, SWT.BORDER);
        Rows.fill(list.getTable(), 10);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> labelOf((Document) row),
                row -> Icon.of(((Document) row).type()).image()));
        list.setInput(all);
        list.setCheckedElements(
                selected.map(new Shelves(project)::withContent).orElse(all).toArray());
        Latest checking = latest("Looking at the folder");
        Runnable check = () -> check(checking, new File(file.getText().strip()), list.getCheckedElements().length);
        file.addModifyListener(_ -> check.run());
        list.addCheckStateListener(_ -> check.run());
        file.setText(Objects.toString(
                settings.get("zip"),
                Path.of(System.getProperty("user.home"), project.folder().getFileName() + ".zip")
                        .toString()));
        work = () -> {
            List<Document> ticked = all.stream().filter(list::getChecked).toList();
            return export(
                    ticked.size() == all.size() ? List.of() : ticked,
                    Path.of(file.getText().strip()),
                    PackFormat.values()[format.getSelectionIndex()]);
        };
    }

    private static String labelOf(Document document) {
        return Grid.cell(String.join("/", Shelves.pathOf(document)) + " (" + document.type() + ")");
    }

    private static Optional<String> askForZip(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFilterExtensions("*.zip");
        return dialog.openDialog();
    }

    private void check(Latest checking, File zip, int ticked) {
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
    private Work export(List<Document> chosen, Path zip, PackFormat format) {
        return cancellation -> {
            Project saved = Home.ofUser().open(project.folder());
            Shelves shelves = new Shelves(saved);
            List<Document> current = chosen.stream()
                    .flatMap(document -> shelves.find(document.uuid()).stream())
                    .toList();
            Engine engine = Grants.sendingEngineOf(project.folder());
            Export tried = Export.write(saved, new Export.Order(current, zip, format, false), engine, cancellation);
            boolean unproven = tried.outcome() == Export.Outcome.UNPROVEN;
            if (unproven) {
                confirmUnproven(tried, saved.snapshot());
            }
            Export export = unproven
                    ? Export.write(saved, new Export.Order(current, zip, format, true), engine, cancellation)
                    : tried;
            if (export.outcome() == Export.Outcome.UNREADABLE) {
                throw new Refusal(export.faults());
            }
            return () -> {
                settings.put("zip", zip.toString());
                settings.put("v2", format == PackFormat.V2);
                tell(
                        "Wrote " + Words.count(export.documents().size(), "document") + " to " + zip + ". "
                                + export.verdict() + " In Stroom, choose Tools, then Import.",
                        export.hints());
            };
        };
    }

    private static void confirmUnproven(Export export, Snapshot documents) {
        List<String> failures = export.failures().stream()
                .map(failure -> (failure.place() instanceof Place place && place.document() != null
                                ? documents.nameOf(place) + ": "
                                : "")
                        + failure.message())
                .toList();
        Prompts.confirmOrCancel(
                "Export Pack",
                "The pack has not been written. " + export.verdict() + "\n" + Prompts.listOf(failures, MOST_FAILURES),
                "&Export Anyway");
    }
}
