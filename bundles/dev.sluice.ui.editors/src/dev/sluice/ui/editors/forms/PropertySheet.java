package dev.sluice.ui.editors.forms;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.PropertyValue;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.EditablePipeline;
import dev.sluice.pipeline.model.ElementProperty;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The chosen element's properties, each with a control of its type and the origin of its value; and its reference loaders. */
final class PropertySheet {
    private static final int COLUMNS = 4;

    private final PipelineEditor editor;
    private final FormBuilder form;
    private List<Object> shown = List.of();

    PropertySheet(PipelineEditor editor, FormBuilder form) {
        this.editor = editor;
        this.form = form;
        form.body().setEnabled(editor.isEditable());
        WidgetListeners.follow(editor.changes(), form.body(), this::build);
    }

    private void build() {
        String id = editor.chosen();
        Optional<ElementType> type = editor.editable().flatMap(editable -> editable.typeOf(id));
        if (shown.equals(List.of(id, type))) {
            return;
        }
        shown = List.of(id, type);
        Stream.of(form.body().getChildren()).forEach(Control::dispose);
        type.ifPresent(known -> {
            // The room is short, so what is most often changed comes first.
            for (ElementProperty<?> property : known.properties()) {
                addRow(id, property);
                if (known == XsltFilter.TYPE && property == XsltFilter.STYLESHEET.document()) {
                    addLoaders(id);
                }
            }
            WidgetFactory.label(SWT.WRAP)
                    .text(LegacyActionTools.escapeMnemonics(known.name() + ": " + known.help()))
                    .layoutData(GridDataFactory.fillDefaults()
                            .span(COLUMNS, 1)
                            .grab(true, false)
                            .hint(0, SWT.DEFAULT)
                            .create())
                    .create(form.body());
        });
        form.fit();
    }

    private void addRow(String id, ElementProperty<?> property) {
        FormField<Optional<PropertyValue>> value = new FormField<>(
                () -> editor.editable().flatMap(editable -> editable.valueOf(id, property.name())),
                next -> editor.change(editable -> editable.set(id, property.name(), next)));
        Composite body = form.label(property.name() + ":");
        Control control = switch (property.fallback()) {
            case Boolean fallback ->
                form.flag(
                        body,
                        "",
                        value.part(
                                held -> held.map(new PropertyValue.Bool(true)::equals)
                                        .orElse(fallback),
                                (_, on) -> Optional.of(new PropertyValue.Bool(on))));
            case Optional<?> _ ->
                form.document(
                        body,
                        editor::documents,
                        property.documentType(),
                        value.part(
                                held -> held.flatMap(any -> any instanceof PropertyValue.Entity entity
                                        ? Optional.of(entity.ref())
                                        : Optional.empty()),
                                (_, ref) -> ref.map(PropertyValue.Entity::new)));
            default -> textFor(property, value);
        };
        control.setToolTipText(FunctionTable.tip(property.help()));
        ControlSupport.name(control, property.name());
        Label origin = WidgetFactory.label(SWT.NONE)
                .layoutData(GridDataFactory.swtDefaults()
                        .hint(ControlSupport.widthOf(body, 13), SWT.DEFAULT)
                        .create())
                .create(body);
        Control revert = ControlSupport.button(
                body,
                Icon.REVERT,
                "Go back to the inherited or default value",
                () -> editor.change(editable -> editable.inherit(id, property.name())));
        WidgetListeners.follow(
                editor.changes(),
                origin,
                () -> editor.editable()
                        .map(editable -> editable.originOf(id, property.name()))
                        .ifPresent(from -> {
                            origin.setText(from.words());
                            origin.setFont(
                                    from.isOwn()
                                            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                                            : null);
                            revert.setVisible(from.isOwn());
                        }));
    }

    private Control textFor(ElementProperty<?> property, FormField<Optional<PropertyValue>> value) {
        Text text = form.text(
                form.body(),
                property.fallback().toString(),
                value.part(
                        held -> held.map(PropertyValue::text).orElse(""),
                        (held, typed) -> typed.isEmpty()
                                ? Optional.empty()
                                : property.parse(typed).or(() -> held)));
        if (property.fallback() instanceof Integer) {
            text.addVerifyListener(event -> event.doit = event.text.matches("-?\\d*") || event.keyCode == 0);
        }
        return text;
    }

    private void addLoaders(String id) {
        FormField<List<LoaderSetting>> loaders = new FormField<>(
                () -> editor.editable()
                        .map(editable -> editable.merged().loadersOf(id))
                        .orElse(List.of()),
                next -> editor.change(editable -> editable.setLoaders(id, next)));
        Composite holder = ControlSupport.row(form.label("Reference loaders:"), 1);
        ((GridData) holder.getLayoutData()).horizontalSpan = COLUMNS - 1;
        LoaderSetting blank = new LoaderSetting(BuiltInLibrary.REFERENCE_LOADER, null, LoaderSetting.REFERENCE);
        Supplier<LoaderSetting> fresh = () -> editor.documents().all(DocumentType.FEED).stream()
                .filter(feed -> feed.meta().isTrue("reference"))
                .map(feed -> new LoaderSetting(blank.pipeline(), feed.ref(), blank.streamType()))
                .filter(loader -> loaders.get().stream().noneMatch(loader::isSameAs))
                .findFirst()
                .orElse(blank);
        form.rows(holder, "loader", loaders, blank, fresh, (row, loader) -> {
            form.document(
                            row,
                            editor::documents,
                            DocumentType.FEED,
                            loader.part(LoaderSetting::feedRef, LoaderSetting::withFeed))
                    .setToolTipText("The feed whose streams are searched");
            form.document(
                            row,
                            editor::documents,
                            DocumentType.PIPELINE,
                            loader.part(LoaderSetting::pipelineRef, LoaderSetting::withPipeline))
                    .setToolTipText("The pipeline that loads each stream");
            form.choice(
                            row,
                            () -> List.of(LoaderSetting.REFERENCE, LoaderSetting.CONTEXT),
                            type -> type,
                            loader.part(
                                    LoaderSetting::streamType,
                                    (old, type) -> new LoaderSetting(old.pipeline(), old.feed(), type)))
                    .setToolTipText("The type of the streams");
            Label origin = WidgetFactory.label(SWT.NONE)
                    .layoutData(GridDataFactory.swtDefaults()
                            .hint(ControlSupport.widthOf(row, 10), SWT.DEFAULT)
                            .create())
                    .create(row);
            WidgetListeners.follow(
                    editor.changes(),
                    origin,
                    () -> origin.setText((editor.editable()
                                            .filter(editable -> editable.isInherited(id, loader.get()))
                                            .isPresent()
                                    ? EditablePipeline.Origin.INHERITED
                                    : EditablePipeline.Origin.SET)
                            .words()));
        });
    }
}
