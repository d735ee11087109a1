package dev.sluice.ui.project.wizards;

import dev.sluice.core.StroomVersion;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.xslt.function.FunctionCatalogue;
import dev.sluice.xslt.function.StroomFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWindow;

/** Names the version of a project's server, and shows what that version means for its stylesheets. */
final class VersionPage extends SinglePageWizard {
    private static final String NONE = "Not named";

    private final Project project;
    private Optional<StroomVersion> chosen;

    VersionPage(IWorkbenchWindow window, Project project) {
        super(
                window,
                "Stroom Version",
                "The server of " + project.name(),
                "Choose or type its version. Runs, checks and completion follow it.");
        this.project = project;
        chosen = project.stroomVersion();
    }

    @Override
    void fill(Composite form) {
        Combo field = WizardRows.labelled(form, "&Version:", 2, parent -> new Combo(parent, SWT.DROP_DOWN));
        field.setItems(
                Stream.concat(Stream.of(NONE), StroomVersion.USUAL.stream().map(StroomVersion::toString))
                        .toArray(String[]::new));
        Label meaning = WizardRows.words(form, 9);
        field.addModifyListener(_ -> {
            String typed = field.getText().strip();
            try {
                chosen = typed.isEmpty() || typed.equals(NONE)
                        ? Optional.empty()
                        : Optional.of(StroomVersion.parse(typed));
                meaning.setText(String.join("\n\n", meaningOf(chosen)));
                accept();
            } catch (StroomVersion.FormatException e) {
                meaning.setText("");
                refuse(List.of(ProjectCodes.USAGE.fatal(e.getMessage() + ".")));
            }
        });
        field.setText(chosen.map(StroomVersion::toString).orElse(NONE));
    }

    private static List<String> meaningOf(Optional<StroomVersion> version) {
        List<String> paragraphs = new ArrayList<>();
        List<String> absent = new ArrayList<>();
        List<String> notRunnable = new ArrayList<>();
        if (version.isEmpty()) {
            paragraphs.add("All runs as on master. An export that depends on the version asks for it.");
        }
        for (StroomFunction function : FunctionCatalogue.all().toList()) {
            Optional<StroomFunction> own = function.in(version);
            if (own.isEmpty()) {
                absent.add(function.name());
            } else if (!own.get().isRunnable()) {
                notRunnable.add(function.name());
            } else if (function.change().flatMap(StroomFunction.Change::earlier).isPresent()) {
                paragraphs.add(function.name() + ": " + own.get().help());
            }
        }
        if (!absent.isEmpty()) {
            paragraphs.add("Only in later versions: " + String.join(", ", absent) + ".");
        }
        if (!notRunnable.isEmpty()) {
            paragraphs.add("On the server, but Sluice cannot run: " + String.join(", ", notRunnable) + ".");
        }
        return paragraphs;
    }

    @Override
    Work work() {
        Optional<StroomVersion> version = chosen;
        return _ -> {
            if (!version.equals(project.stroomVersion())) {
                project.changesToStroomVersion(version).apply();
            }
            return projects::refresh;
        };
    }
}
