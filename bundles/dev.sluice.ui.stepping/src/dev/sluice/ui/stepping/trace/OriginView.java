package dev.sluice.ui.stepping.trace;

import dev.sluice.application.session.trace.PaneHighlights;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.trace.NodeOrigin;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.stepping.inspect.MapsView;
import dev.sluice.ui.stepping.panes.TextPane;
import dev.sluice.ui.stepping.view.StaleBanner;
import dev.sluice.ui.stepping.view.SteppingView;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** Highlights the characters of the raw record from which an output value comes, and lists the steps between the two. */
public final class OriginView extends SteppingView {

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        PaneHighlights highlights = explanation().highlights();
        StaleBanner.follow(parent, session());
        WorkBanner.follow(parent, highlights.finding(), () -> false);
        WorkBanner.followFailures(parent, highlights.following());
        MessageBanner banner = new MessageBanner(parent);
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        TextPane raw = new TextPane(halves);
        FunctionTable<LinkRow> links = LinkRow.gridIn(halves, "Origin");
        halves.setWeights(1, 2);
        FunctionTable.addMenu(getViewSite(), List.of(links));
        onFocus(links::setFocus);
        WidgetListeners.follow(explanation().listeners(), parent, () -> {
            PaneHighlights.Highlights shown = highlights.current();
            Optional<RawExcerpt> excerpt = session().step().flatMap(Step::raw);
            links.show(shown.origin().stream()
                    .flatMap(origin -> origin.links().stream())
                    .map(this::lineOf)
                    .toList());
            excerpt.ifPresent(text -> raw.showRecord(text, shown.raw()));
            ControlSupport.setVisible(halves, shown.origin().isPresent());
            if (shown.origin().isEmpty()) {
                banner.show(
                        Icon.INFO,
                        "Click an element, attribute or text in the Output view, to see where it comes from.");
            } else if (shown.caution().isPresent()) {
                banner.show(Icon.WARNING, shown.caution().get());
            } else if (shown.origin().get().fields().isEmpty()) {
                banner.show(Icon.INFO, "It is computed from no field of the record.");
            } else {
                banner.hide();
            }
        });
    }

    private LinkRow lineOf(NodeOrigin.Link link) {
        return switch (link) {
            case NodeOrigin.Writer writer ->
                LinkRow.at(
                        locations(),
                        writer.site().place(),
                        Icon.XSLT,
                        "Written by " + writer.site().label());
            case NodeOrigin.Passed passed ->
                LinkRow.at(
                        locations(),
                        passed.site().place(),
                        Icon.VARIABLE,
                        "Through " + passed.site().label());
            case NodeOrigin.Lookup lookup -> lineOf(lookup.report());
            case NodeOrigin.Field field ->
                new LinkRow(
                        Icon.FIELD,
                        "From " + field.path()
                                + (field.value().isEmpty() ? "" : ", which is " + MessageText.quote(field.value())),
                        () -> session().select(field.element()));
        };
    }

    private static LinkRow lineOf(LookupReport lookup) {
        return new LinkRow(
                Icon.DICTIONARY,
                "Looked up " + MessageText.quote(lookup.key()) + " in " + lookup.map()
                        + (lookup.found() ? " (" + lookup.source() + ")" : ", in vain"),
                () -> ViewSupport.show(ViewIds.MAPS, MapsView.class, view -> view.reveal(lookup)));
    }
}
