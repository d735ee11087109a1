package dev.sluice.ui.stepping.panes;

import dev.sluice.stepping.Step;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.project.UiThread;
import dev.sluice.ui.stepping.Banner;
import dev.sluice.ui.stepping.Clipboards;
import dev.sluice.ui.stepping.Session;
import java.util.ListResourceBundle;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.FindReplaceAction;

/** Shows one side of the chosen element for the current record. */
public abstract class PaneView extends ViewPart {
    private Optional<TextPane> pane = Optional.empty();

    abstract Step.Pane sideOf(Step.Panes panes);

    /** What to say where there is no text. */
    abstract String whyEmpty(Step step);

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Banner banner = new Banner(parent);
        TextPane text = new TextPane(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text.viewer().getControl());
        pane = Optional.of(text);
        IAction wrap = addActions(text);
        Session session = Session.get();
        session.listeners().follow(parent, () -> {
            Optional<Step> step = session.shown().filter(shown -> shown.panes().containsKey(session.element()));
            Content content = step.map(shown ->
                            Content.of(session.element(), sideOf(shown.panes().get(session.element())), shown))
                    .orElse(Content.NONE);
            text.show(content, session.isStale());
            wrap.setChecked(text.wraps());
            if (session.isStale()) {
                banner.show(Icon.WARNING, "Stale: this is the last good result.");
            } else if (content.text().isEmpty()) {
                banner.show(Icon.INFO, step.map(this::whyEmpty).orElse("No record is being stepped."));
            } else {
                banner.hide();
            }
        });
    }

    /** @return the one that wraps lines */
    private IAction addActions(TextPane text) {
        IAction wrap = new Action("&Wrap Lines", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                text.setWrap(isChecked());
            }
        };
        wrap.setImageDescriptor(Icon.WRAP.descriptor());

        FindReplaceAction find = new FindReplaceAction(new NoTexts(), null, this);
        text.viewer().addTextListener(_ -> UiThread.later(find::update));
        find.setText("&Find…");
        find.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE);
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), find);
        bars.getToolBarManager().add(wrap);
        MenuManager menu = new MenuManager();
        Stream.of(Clipboards.copyAction(getViewSite(), text::copy), find, wrap).forEach(menu::add);
        text.viewer()
                .getTextWidget()
                .setMenu(menu.createContextMenu(text.viewer().getTextWidget()));
        return wrap;
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == IFindReplaceTarget.class && pane.isPresent()
                ? type.cast(pane.get().viewer().getFindReplaceTarget())
                : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        pane.ifPresent(text -> text.viewer().getTextWidget().setFocus());
    }

    /** The platform's action insists on a bundle from which to read its labels. */
    private static final class NoTexts extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            return new Object[0][];
        }
    }
}
