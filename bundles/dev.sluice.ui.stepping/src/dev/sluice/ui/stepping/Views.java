package dev.sluice.ui.stepping;

import dev.sluice.ui.project.Icon;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;

/** Finds the stepping views. */
public final class Views {
    private Views() {}

    /** Brings a view to the front, and does something with it. */
    public static <V extends IViewPart> void show(String id, Class<V> type, Consumer<V> then) {
        SafeRunnable.run(() -> then.accept(type.cast(PlatformUI.getWorkbench()
                .getActiveWorkbenchWindow()
                .getActivePage()
                .showView(id))));
    }

    public static IContributionItem command(IServiceLocator services, String name, int style) {
        return new CommandContributionItem(
                new CommandContributionItemParameter(services, null, "dev.sluice.step." + name, style));
    }

    public static IAction action(String text, Icon icon, int style, Consumer<IAction> run) {
        IAction action = new Action(text, style) {
            @Override
            public void run() {
                run.accept(this);
            }
        };
        action.setImageDescriptor(icon.descriptor());
        return action;
    }
}
