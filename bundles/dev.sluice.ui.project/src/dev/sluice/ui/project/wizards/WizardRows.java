package dev.sluice.ui.project.wizards;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.ProjectCodes;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.workspace.OpenProject;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The labelled rows of a wizard's grid. */
final class WizardRows {
    private static final int FIELD_WIDTH = 62;

    private WizardRows() {}

    static <T extends Control> T labelled(Composite form, String label, int span, Function<Composite, T> make) {
        WidgetFactory.label(SWT.NONE).text(label).create(form);
        T control = make.apply(form);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(span, 1)
                .hint(ControlSupport.widthOf(form, FIELD_WIDTH), SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    static Text text(Composite form, String label) {
        return labelled(form, label, 2, WidgetFactory.text(SWT.BORDER)::create);
    }

    static Combo choice(Composite form, String label) {
        return labelled(form, label, 2, parent -> new Combo(parent, SWT.READ_ONLY));
    }

    /** @param browsers by the words of its button, each asks for a path */
    static Text path(
            Composite form, String label, List<Map.Entry<String, Function<Shell, Optional<String>>>> browsers) {
        Text path = labelled(form, label, 1, WidgetFactory.text(SWT.BORDER)::create);
        Composite buttons = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(buttons);
        GridLayoutFactory.fillDefaults().numColumns(browsers.size()).applyTo(buttons);
        browsers.forEach(browser -> WidgetFactory.button(SWT.PUSH)
                .text(browser.getKey())
                .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
                .onSelect(_ -> browser.getValue().apply(form.getShell()).ifPresent(path::setText))
                .create(buttons));
        return path;
    }

    static Text file(Composite form, String label) {
        return path(form, label, List.of(Map.entry("Browse…", WizardRows::askForFile)));
    }

    static Text fileOrFolder(Composite form, String label) {
        return path(
                form,
                label,
                List.of(Map.entry("File…", WizardRows::askForFile), Map.entry("Folder…", WizardRows::askForFolder)));
    }

    /** A row for some labelled controls, which share its width. */
    static Composite strip(Composite parent, int controls) {
        return rowOf(parent, 2 * controls);
    }

    private static Composite rowOf(Composite parent, int columns) {
        Composite row = ControlSupport.row(parent, columns);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 0).applyTo(row);
        return row;
    }

    /** Such a row in the grid, where the label of its first control lines up with the others. */
    static Composite stripAfter(Composite form, String label, int controls) {
        return labelled(form, label, 2, parent -> rowOf(parent, 2 * controls - 1));
    }

    /** @param label empty for the first control of a {@link #stripAfter} */
    static <T extends Control> T inStrip(Composite strip, String label, Function<Composite, T> make) {
        if (!label.isEmpty()) {
            WidgetFactory.label(SWT.NONE).text(label).create(strip);
        }
        T control = make.apply(strip);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(ControlSupport.widthOf(strip, FIELD_WIDTH / 4), SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    static Optional<String> askForFile(Shell shell) {
        return new FileDialog(shell, SWT.OPEN).openDialog();
    }

    static Optional<String> askForFolder(Shell shell) {
        return new DirectoryDialog(shell).openDialog();
    }

    /** A project's folder, which need not exist. The open projects are offered. */
    static Combo project(Composite form, String label, List<OpenProject> offered) {
        Combo folder = labelled(form, label, 1, parent -> new Combo(parent, SWT.DROP_DOWN));
        folder.setItems(offered.stream().map(open -> open.folder().toString()).toArray(String[]::new));
        folder.setToolTipText("An existing project, or a folder for a new one");
        WidgetFactory.button(SWT.PUSH)
                .text("Browse…")
                .layoutData(GridDataFactory.fillDefaults().create())
                .onSelect(_ -> askForFolder(form.getShell()).ifPresent(folder::setText))
                .create(form);
        return folder;
    }

    /** A folder in the user's own for a new project of some name. */
    static String newFolderFor(String name) {
        return Path.of(
                        System.getProperty("user.home"),
                        "sluice",
                        name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "-"))
                .toString();
    }

    static Path pathOf(String typed, String what) throws Refusal {
        File file = new File(typed.strip());
        try {
            if (file.isAbsolute()) {
                return file.toPath();
            }
        } catch (InvalidPathException malformed) {
            // It is refused below.
        }
        throw new Refusal(ProjectCodes.USAGE.fatal("Give the full path of " + what + "."));
    }

    /** Text across the grid, with room for some lines. */
    static Label words(Composite form, int lines) {
        Label label = new Label(form, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(
                        ControlSupport.widthOf(form, FIELD_WIDTH),
                        new PixelConverter(form).convertHeightInCharsToPixels(lines))
                .applyTo(label);
        return label;
    }

    /** Gives a control all the room that is left. */
    static void fill(Control control, int lines) {
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(
                        ControlSupport.widthOf(control, FIELD_WIDTH + 40),
                        new PixelConverter(control).convertHeightInCharsToPixels(lines))
                .applyTo(control);
    }

    static Text preview(Composite form, int lines) {
        Text text = new Text(form, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        fill(text, lines);
        text.setFont(JFaceResources.getTextFont());
        ControlSupport.name(text, "Preview");
        return text;
    }
}
