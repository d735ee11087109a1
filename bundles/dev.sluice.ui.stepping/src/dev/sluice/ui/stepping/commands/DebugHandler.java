package dev.sluice.ui.stepping.commands;

import dev.sluice.application.session.RecordMove;
import dev.sluice.application.session.trace.DebuggerModel;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.editors.CodeEditor;
import dev.sluice.ui.stepping.WorkbenchSession;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Handles each command of the Debug menu. In {@code plugin.xml}, a colon after the class's name says which. */
public final class DebugHandler extends AbstractHandler implements IExecutableExtension {

    private enum Kind {
        INTO,
        OVER,
        OUT,
        BACK,
        RESUME,
        END,
        REACH
    }

    private final WorkbenchSession stepping = PlatformUI.getWorkbench().getService(WorkbenchSession.class);
    private final DebuggerModel debugger = stepping.explanation().debugger();
    private Kind kind = Kind.INTO;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
        stepping.explanation().listeners().add(() -> setEnabled(null));
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(
                switch (kind) {
                    case INTO, OVER, RESUME, REACH -> debugger.canStart();
                    case OUT, BACK -> debugger.debugger().isPresent();
                    case END -> debugger.isActive();
                });
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        switch (kind) {
            case INTO -> move(DebuggerModel.Move.INTO);
            case OVER -> move(DebuggerModel.Move.OVER);
            case OUT -> move(DebuggerModel.Move.OUT);
            case BACK -> move(DebuggerModel.Move.BACK);
            case RESUME -> move(DebuggerModel.Move.RESUME);
            case END -> debugger.end();
            case REACH -> {
                if (HandlerUtil.getActiveWorkbenchWindow(event).getActivePage().getActiveEditor()
                        instanceof CodeEditor editor) {
                    editor.placeOfCaret().ifPresent(place -> stepping.session().move(new RecordMove.Reaching(place)));
                }
            }
        }
        return null;
    }

    private void move(DebuggerModel.Move move) {
        ViewSupport.reveal(ViewIds.DEBUGGER);
        debugger.move(move);
    }
}
