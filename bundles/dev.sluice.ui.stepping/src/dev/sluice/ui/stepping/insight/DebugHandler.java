package dev.sluice.ui.stepping.insight;

import dev.sluice.stepping.trace.ReplayDebugger;
import dev.sluice.ui.editors.DocumentEditor;
import dev.sluice.ui.stepping.RecordMove;
import dev.sluice.ui.stepping.SteppingSession;
import dev.sluice.xslt.trace.StylesheetElement;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Handles each command of the Debug menu, which {@code plugin.xml} names after the class. */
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

    private Kind kind = Kind.INTO;

    @Override
    public void setInitializationData(IConfigurationElement declaration, String attribute, Object name) {
        kind = Kind.valueOf((String) name);
        SteppingSession.get().insight().listeners().add(() -> setEnabled(null));
    }

    @Override
    public void setEnabled(Object context) {
        DebuggerModel debugging = SteppingSession.get().insight().debugging();
        setBaseEnabled(
                switch (kind) {
                    case INTO, OVER, RESUME, REACH -> debugging.canStart();
                    case OUT, BACK -> debugging.debugger().isPresent();
                    case END -> debugging.isActive();
                });
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        DebuggerModel debugging = SteppingSession.get().insight().debugging();
        Predicate<StylesheetElement> breakpoints = DebuggerModel.breakpoints();
        switch (kind) {
            case INTO -> debugging.move(ReplayDebugger::into);
            case OVER -> debugging.move(debugger -> debugger.over(breakpoints));
            case OUT -> debugging.move(debugger -> debugger.out(breakpoints));
            case BACK -> debugging.move(ReplayDebugger::back);
            case RESUME -> debugging.move(debugger -> debugger.resume(breakpoints));
            case END -> debugging.end();
            case REACH ->
                DocumentEditor.activeIn(
                                HandlerUtil.getActiveWorkbenchWindow(event).getActivePage())
                        .flatMap(DocumentEditor::placeOfCaret)
                        .ifPresent(place -> SteppingSession.get().move(new RecordMove.Reaching(place)));
        }
        return null;
    }
}
