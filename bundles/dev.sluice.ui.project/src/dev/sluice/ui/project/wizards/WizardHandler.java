package dev.sluice.ui.project.wizards;

import dev.sluice.content.Document;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.project.CurrentProject;
import dev.sluice.ui.workspace.OpenProject;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens each wizard. In {@code plugin.xml}, a colon after the class's name says which. */
public final class WizardHandler extends AbstractHandler implements IExecutableExtension {
    private enum Kind {
        TRANSLATION,
        IMPORT,
        SAMPLE,
        LOOKUP,
        VERSION,
        EXPORT
    }

    private Kind kind = Kind.TRANSLATION;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(kind == Kind.TRANSLATION || kind == Kind.IMPORT || CurrentProject.existsIn(context));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<Project> project = CurrentProject.of(event).flatMap(OpenProject::saved);
        // From the main menu it is the whole project, whatever happens to be selected.
        Optional<Document> chosen = CommandSupport.selected(event, Document.class)
                .filter(_ -> HandlerUtil.getActiveMenuSelection(event) != null);
        Optional<SinglePageWizard> page = switch (kind) {
            case TRANSLATION -> Optional.of(new TranslationPage(window, Optional.empty()));
            case IMPORT -> Optional.of(new ImportPage(window, Optional.empty(), CurrentProject.of(event)));
            case SAMPLE ->
                project.map(saved -> new SamplePage(window, saved, CommandSupport.selected(event, Document.class)));
            case LOOKUP -> project.map(saved -> new LookupPage(window, saved));
            case VERSION -> project.map(saved -> new VersionPage(window, saved));
            case EXPORT ->
                project.map(saved -> new ExportPage(
                        window, saved, chosen.flatMap(document -> new DocumentStore(saved).find(document.uuid()))));
        };

        page.ifPresent(SinglePageWizard::open);
        return null;
    }
}
