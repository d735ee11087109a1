package dev.sluice.ui.common;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.eclipse.ui.statushandlers.StatusManager;

/** Runs commands, and reads the selection that a handler acts on. */
public final class CommandSupport {
    private CommandSupport() {}

    /** Does nothing if the command is disabled. */
    public static void run(IServiceLocator services, String command) {
        try {
            services.getService(IHandlerService.class).executeCommand(command, null);
        } catch (NotEnabledException nothingToDo) {
            Display.getCurrent().beep();
        } catch (CommandException e) {
            StatusManager.getManager()
                    .handle(Status.error(command + " failed", e), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    public static <T> Optional<T> selected(ExecutionEvent event, Class<T> type) {
        return Adapters.of(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), type);
    }
}
