package dev.sluice.ui.editors.forms;

import static java.util.stream.Collectors.groupingBy;

import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.model.EditablePipeline;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The commands that change a pipeline's shape. Each acts on the chosen element, and offers only what is sound there. */
record PipelineMenus(PipelineEditor editor) {
    void install(Composite bar, Control canvas) {
        ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        dropDown(tools, "Add", Icon.ADD, "Add an element after the chosen one", this::fillAdd);
        dropDown(tools, "Relink", Icon.LINK, "Feed the chosen element from another", this::fillLink);
        ToolItem remove = item(tools, "Remove", Icon.REMOVE, "Remove the chosen element", _ -> remove());
        WidgetListeners.follow(editor.changes(), tools, () -> remove.setEnabled(mayRemove()));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(_ -> editor.editable().ifPresent(editable -> {
            fillAdd(editable, submenu(menu, "&Add"));
            fillLink(editable, submenu(menu, "Feed &From"));
            if (mayRemove()) {
                menu.add(action("&Remove", this::remove));
            }
        }));
        canvas.setMenu(menu.createContextMenu(canvas));
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL && mayRemove()) {
                remove();
            }
        });
    }

    private static ToolItem item(ToolBar tools, String text, Icon icon, String tip, Listener pressed) {
        ToolItem item = new ToolItem(tools, SWT.PUSH);
        item.setText(text);
        item.setImage(icon.image());
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, pressed);
        return item;
    }

    private void dropDown(
            ToolBar tools, String text, Icon icon, String tip, BiConsumer<EditablePipeline, IMenuManager> fill) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(_ -> editor.editable().ifPresent(editable -> fill.accept(editable, menu)));
        Menu popup = menu.createContextMenu(tools);
        item(tools, text, icon, tip, event -> {
            Rectangle at = ((ToolItem) event.widget).getBounds();
            popup.setLocation(tools.toDisplay(at.x, at.y + at.height));
            popup.setVisible(true);
        });
    }

    private static IMenuManager submenu(IMenuManager parent, String text) {
        MenuManager menu = new MenuManager(text);
        parent.add(menu);
        return menu;
    }

    private static IAction action(String text, Runnable run) {
        return new Action(text) {
            @Override
            public void run() {
                run.run();
            }
        };
    }

    private boolean mayRemove() {
        return editor.editable().isPresent() && !editor.chosen().equals(ElementType.SOURCE.name());
    }

    private void remove() {
        String id = editor.chosen();
        Optional<String> feeder = editor.editable().flatMap(editable -> editable.feederOf(id));
        editor.change(editable -> editable.remove(id));
        feeder.ifPresent(editor::choose);
    }

    private void fillAdd(EditablePipeline editable, IMenuManager menu) {
        String feeder = editor.chosen();
        List<ElementType> sound = ElementCatalogue.ALL.stream()
                .filter(type ->
                        editable.typeOf(feeder).filter(own -> own.mayFeed(type)).isPresent())
                .toList();
        fillTypes(editable, sound, true, menu);
        if (!editable.fedBy(feeder).isEmpty()) {
            menu.add(new Separator());
            fillTypes(editable, sound, false, submenu(menu, "On a New &Branch"));
        }
        if (!editable.removed().isEmpty()) {
            IMenuManager restore = submenu(menu, "&Restore Inherited");
            editable.removed()
                    .forEach(id -> restore.add(action(LegacyActionTools.escapeMnemonics(id), () -> {
                        editor.change(current -> current.restore(id));
                        editor.choose(id);
                    })));
        }
        explainIfEmpty(menu, "Nothing can follow this element");
    }

    private void fillTypes(EditablePipeline editable, List<ElementType> types, boolean between, IMenuManager menu) {
        types.stream()
                .collect(groupingBy(ElementType::role, TreeMap::new, Collectors.toList()))
                .forEach((role, ofRole) -> {
                    IMenuManager group = submenu(
                            menu,
                            "&" + role.name().charAt(0)
                                    + role.name().substring(1).toLowerCase(Locale.ROOT));
                    ofRole.forEach(type -> group.add(action(type.name(), () -> {
                        String id = editable.newId(type);
                        editor.change(current -> current.add(editor.chosen(), id, type, between));
                        editor.choose(id);
                    })));
                });
    }

    private void fillLink(EditablePipeline editable, IMenuManager menu) {
        String id = editor.chosen();
        editable.merged().elements().keySet().stream()
                .filter(feeder ->
                        editable.mayLink(feeder, id) && !editable.feederOf(id).equals(Optional.of(feeder)))
                .forEach(feeder -> menu.add(action(
                        "Feed from " + LegacyActionTools.escapeMnemonics(feeder),
                        () -> editor.change(current -> current.link(feeder, id)))));
        explainIfEmpty(menu, "No other element can feed this one");
    }

    private static void explainIfEmpty(IMenuManager menu, String reason) {
        if (menu.isEmpty()) {
            IAction note = action(reason, () -> {});
            note.setEnabled(false);
            menu.add(note);
        }
    }
}
