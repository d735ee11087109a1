package dev.sluice.ui.editors.source;

import dev.sluice.language.assist.ExtractRefactoring;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;

/** Handles each command of the Source menu. In {@code plugin.xml}, a colon after the class's name says which. */
public final class SourceHandler extends AbstractHandler implements IExecutableExtension {
    private enum Kind {
        DECLARATION(
                false, commands -> commands.openDeclaration(commands.selection().start())),
        REFERENCES(false, SourceCommands::findReferences),
        MATCHING_TAG(false, SourceCommands::goToMatchingTag),
        FOLD_ALL(false, commands -> commands.fold(ProjectionViewer.COLLAPSE_ALL)),
        UNFOLD_ALL(false, commands -> commands.fold(ProjectionViewer.EXPAND_ALL)),
        BREAKPOINT(false, SourceCommands::toggleBreakpoint),
        RENAME(true, SourceCommands::rename),
        EXTRACT_VARIABLE(true, commands -> commands.extract("Variable", ExtractRefactoring::variable)),
        EXTRACT_TEMPLATE(true, commands -> commands.extract("Template", ExtractRefactoring::template)),
        COMMENT(true, SourceCommands::toggleComment),
        FORMAT(true, SourceCommands::format);

        private final boolean edits;
        private final Consumer<SourceCommands> action;

        Kind(boolean edits, Consumer<SourceCommands> action) {
            this.edits = edits;
            this.action = action;
        }
    }

    private Kind kind = Kind.FORMAT;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
    }

    private Optional<DocumentEditor> editorIn(Object context) {
        return HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof IEditorPart active
                ? DocumentEditor.activeIn(active.getSite().getPage())
                        .filter(editor -> !kind.edits || editor.isEditable())
                : Optional.empty();
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(editorIn(context).isPresent());
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        editorIn(event.getApplicationContext()).map(SourceCommands::new).ifPresent(kind.action);
        return null;
    }
}
