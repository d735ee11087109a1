package dev.sluice.ui.stepping.insight;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.trace.NodeOrigin;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.common.widgets.WorkBanner;
import dev.sluice.ui.stepping.StaleReason;
import dev.sluice.ui.stepping.SteppingSession;
import dev.sluice.ui.stepping.inspect.MapsView;
import dev.sluice.ui.stepping.panes.TextPane;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The raw record, with the characters from which a value comes lit up, and each link of the way between them. */
public final class OriginView extends ViewPart {
    public static final String ID = "dev.sluice.ui.stepping.origin";

    private final SteppingSession session = SteppingSession.get();
    private Runnable focus = () -> {};

    static String doubtOf(List<String> elements) {
        return "When traced, " + elements.getFirst() + " gives other output, so this may not be what really happens.";
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        PaneHighlights spotlight = session.insight().spotlight();
        StaleReason.markIn(parent);
        WorkBanner.follow(parent, spotlight.finding(), () -> false);
        WorkBanner.followFailures(parent, spotlight.following());
        MessageBanner banner = new MessageBanner(parent);
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        TextPane raw = new TextPane(halves);
        FunctionTable<LinkRow> links = LinkRow.gridIn(halves, "Origin");
        halves.setWeights(1, 2);
        FunctionTable.addMenu(getViewSite(), List.of(links));
        focus = links::setFocus;
        WidgetListeners.follow(session.insight().listeners(), parent, () -> {
            PaneHighlights.Lit lit = spotlight.lit();
            Optional<RawExcerpt> excerpt = session.step().flatMap(Step::raw);
            links.show(lit.origin().stream()
                    .flatMap(origin -> origin.links().stream())
                    .map(this::lineOf)
                    .toList());
            excerpt.ifPresent(text -> raw.showRecord(text, lit.raw()));
            ControlSupport.setVisible(halves, lit.origin().isPresent());
            if (lit.origin().isEmpty()) {
                banner.show(
                        Icon.INFO,
                        "Click an element, attribute or text in the Output view, to see where it comes from.");
            } else if (!lit.doubts().isEmpty()) {
                banner.show(Icon.WARNING, doubtOf(lit.doubts()));
            } else if (lit.origin().get().fields().isEmpty()) {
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
                        writer.site().place(),
                        Icon.XSLT,
                        "Written by " + writer.site().label());
            case NodeOrigin.Passed passed ->
                LinkRow.at(
                        passed.site().place(),
                        Icon.VARIABLE,
                        "Through " + passed.site().label());
            case NodeOrigin.Lookup lookup -> lineOf(lookup.report());
            case NodeOrigin.Field field ->
                new LinkRow(
                        Icon.FIELD,
                        "From " + field.path()
                                + (field.value().isEmpty() ? "" : ", which is " + MessageText.quote(field.value())),
                        () -> session.select(field.element()));
        };
    }

    private static LinkRow lineOf(LookupReport lookup) {
        return new LinkRow(
                Icon.DICTIONARY,
                "Looked up " + MessageText.quote(lookup.key()) + " in " + lookup.map()
                        + (lookup.found() ? " (" + lookup.source() + ")" : ", in vain"),
                () -> ViewSupport.show(MapsView.ID, MapsView.class, view -> view.reveal(lookup)));
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
