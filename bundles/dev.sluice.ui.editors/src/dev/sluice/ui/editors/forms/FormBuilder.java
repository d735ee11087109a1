package dev.sluice.ui.editors.forms;

import static java.util.Comparator.comparing;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Makes controls that stay in step with their fields, whichever of the two changes. */
final class FormBuilder {
    private final ChangeListeners changes;
    private final ScrolledComposite scroller;
    private final Composite body;
    private boolean showing;

    FormBuilder(Composite parent, ChangeListeners changes, int columns) {
        this.changes = changes;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(scroller);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(8, 6)
                .spacing(8, 4)
                .applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, _ -> fit());
    }

    Composite body() {
        return body;
    }

    /** To be called when controls have come or gone. */
    void fit() {
        body.layout(true, true);
        scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }

    Composite label(String text) {
        WidgetFactory.label(SWT.NONE).text(text).create(body);
        return body;
    }

    /** A control keeps what is being typed for as long as its field still reads as it did after that typing. */
    private <T, C extends Control> C bind(
            C control, FormField<T> field, int event, Supplier<T> read, Consumer<T> show) {
        List<T> last = new ArrayList<>();
        control.addListener(event, _ -> {
            if (!showing) {
                showing = true;
                try {
                    field.set(read.get());
                } finally {
                    showing = false;
                }
                last.set(0, field.get());
                changes.fire();
            }
        });
        WidgetListeners.follow(changes, control, () -> {
            if (!showing && !last.equals(List.of(field.get()))) {
                last.clear();
                last.add(field.get());
                showing = true;
                show.accept(last.getFirst());
                showing = false;
            }
        });
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(ControlSupport.widthOf(control, 12), SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** @param example shown while it is empty */
    Text text(Composite parent, String example, FormField<String> field) {
        Text text = WidgetFactory.text(SWT.BORDER).message(example).create(parent);
        return bind(text, field, SWT.Modify, text::getText, text::setText);
    }

    Text lines(Composite parent, int rows, String tip, FormField<String> field) {
        Text text = WidgetFactory.text(SWT.BORDER | SWT.MULTI | SWT.V_SCROLL)
                .tooltip(tip)
                .create(parent);
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        ((GridData) bind(text, field, SWT.Modify, text::getText, text::setText).getLayoutData()).heightHint =
                rows * text.getLineHeight();
        return text;
    }

    Button flag(Composite parent, String words, FormField<Boolean> field) {
        Button box = WidgetFactory.button(SWT.CHECK).text(words).create(parent);
        return bind(box, field, SWT.Selection, box::getSelection, box::setSelection);
    }

    /** A text field with a list of suggestions. */
    Combo suggest(Composite parent, Supplier<List<String>> choices, FormField<String> field) {
        Combo combo = new Combo(parent, SWT.DROP_DOWN);
        combo.setItems(choices.get().toArray(String[]::new));
        return ignoreWheel(bind(combo, field, SWT.Modify, combo::getText, combo::setText));
    }

    /** A value that is not among the choices is listed too. */
    <T> Combo choice(Composite parent, Supplier<List<T>> choices, Function<T, String> words, FormField<T> field) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        List<T> listed = new ArrayList<>();
        FormField<List<T>> withChoices = new FormField<>(
                () -> Stream.concat(Stream.of(field.get()), choices.get().stream())
                        .toList(),
                chosen -> field.set(chosen.getFirst()));
        return ignoreWheel(bind(
                combo, withChoices, SWT.Selection, () -> List.of(listed.get(combo.getSelectionIndex())), all -> {
                    listed.clear();
                    Stream.concat(all.stream().skip(1), all.stream().limit(1))
                            .distinct()
                            .forEach(listed::add);
                    combo.setItems(listed.stream().map(words).toArray(String[]::new));
                    combo.select(listed.indexOf(all.getFirst()));
                }));
    }

    /** Scrolling the form past a list must not change it. */
    private static Combo ignoreWheel(Combo combo) {
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    /** A picker of the documents of one type. */
    Combo document(
            Composite parent, Supplier<Snapshot> documents, DocumentType type, FormField<Optional<DocumentRef>> field) {
        Function<DocumentRef, Optional<DocumentRef>> current =
                ref -> documents.get().find(ref.uuid()).map(Document::ref);
        return choice(
                parent,
                () -> Stream.concat(
                                Stream.of(Optional.<DocumentRef>empty()),
                                documents.get().all(type).stream()
                                        .sorted(comparing(Document::name, String.CASE_INSENSITIVE_ORDER))
                                        .map(found -> Optional.of(found.ref())))
                        .toList(),
                chosen -> chosen.map(ref -> current.apply(ref).isPresent()
                                ? ref.name()
                                : (ref.name().isEmpty() ? ref.uuid() : ref.name()) + " (missing)")
                        .orElse("(none)"),
                field.part(held -> held.map(ref -> current.apply(ref).orElse(ref)), (_, chosen) -> chosen));
    }

    /** A row of controls for each item of a list, with buttons to remove each and to add another. */
    <T> void rows(
            Composite parent,
            String noun,
            FormField<List<T>> list,
            T blank,
            Supplier<T> fresh,
            BiConsumer<Composite, FormField<T>> fill) {
        Composite all = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(all);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(all);
        WidgetListeners.follow(changes, all, () -> {
            if (all.getChildren().length == list.get().size() + 1) {
                return;
            }
            Stream.of(all.getChildren()).forEach(Control::dispose);
            for (int index = 0; index < list.get().size(); index++) {
                int own = index;
                Composite row = new Composite(all, SWT.NONE);
                fill.accept(row, FormField.item(list, index, blank));
                ControlSupport.button(
                        row,
                        Icon.REMOVE,
                        "Remove this " + noun,
                        () -> UiThread.later(
                                () -> list.set(IntStream.range(0, list.get().size())
                                        .filter(at -> at != own)
                                        .mapToObj(list.get()::get)
                                        .toList())));
                GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
                GridLayoutFactory.fillDefaults()
                        .numColumns(row.getChildren().length)
                        .spacing(4, 0)
                        .applyTo(row);
            }
            WidgetFactory.button(SWT.PUSH)
                    .text("Add a " + noun)
                    .onSelect(_ ->
                            UiThread.later(() -> list.set(Stream.concat(list.get().stream(), Stream.of(fresh.get()))
                                    .toList())))
                    .create(all);
            fit();
        });
    }
}
