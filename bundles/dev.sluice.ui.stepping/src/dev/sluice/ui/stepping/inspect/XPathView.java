package dev.sluice.ui.stepping.inspect;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.background.WorkState;
import dev.sluice.application.session.XPathModel;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.stepping.find.RecordRow;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.JobScheduler;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.stepping.view.IdleMessage;
import dev.sluice.ui.stepping.view.StaleBanner;
import dev.sluice.ui.stepping.view.SteppingView;
import dev.sluice.ui.stepping.view.TrustBanner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Shows what an expression gives on the chosen element's input, as it is typed and at every step. Only Enter sends a new request. */
public final class XPathView extends SteppingView {

    private static final int MOST_REMEMBERED = 20;

    private record Line(int number, Icon icon, String type, String text) {}

    private Consumer<XPathModel.Outcome> show = _ -> {};

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        XPathModel model = new XPathModel(session(), new JobScheduler(), outcome -> show.accept(outcome));
        SupersedingTask evaluating = model.work();
        Combo field = new Combo(parent, SWT.DROP_DOWN);
        ControlSupport.name(field, "XPath");
        field.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        StaleBanner.follow(parent, session());
        TrustBanner trust =
                new TrustBanner(parent, grants(), () -> field.notifyListeners(SWT.DefaultSelection, new Event()));
        MessageBanner banner = new MessageBanner(parent);
        FunctionTable<Line> grid = new FunctionTable<>(parent, Line.class);
        grid.fixed("Type", 16, Line::type).icon(Line::icon);
        grid.wrapping("", line -> line.text.replaceAll("\n *", ""));
        grid.describe(Line::text);
        FunctionTable.addMenu(getViewSite(), List.of(grid));

        IAction column = ViewSupport.action(
                "Add as a Column of the Records View",
                Icon.COLUMN,
                IAction.AS_PUSH_BUTTON,
                _ -> model.source()
                        .ifPresent(element -> session()
                                .selection()
                                .addColumn(new RecordRow.Column(field.getText(), element, field.getText()))));
        getViewSite().getActionBars().getToolBarManager().add(column);
        show = outcome -> {
            switch (outcome) {
                case XPathModel.Idle _ -> {
                    trust.hide();
                    grid.show(List.of());
                    banner.show(
                            Icon.INFO,
                            model.source()
                                    .map(element -> "Type an XPath to try on the output of " + element
                                            + ". It starts at the record, and may call stroom: functions.")
                                    .orElse(IdleMessage.of(session())));
                }
                case XPathModel.Evaluated result -> {
                    project().ifPresent(project -> trust.show(project, List.of(result.network()), List.of()));
                    List<Line> lines = linesOf(result);
                    grid.show(lines);
                    if (lines.isEmpty()) {
                        banner.show(Icon.NO_EVENT, "It gives nothing.");
                    } else {
                        banner.hide();
                    }
                }
                case XPathModel.Refused refused -> {
                    grid.show(List.of());
                    project().ifPresent(project -> trust.show(project, List.of(refused.network()), List.of()));
                    if (evaluating.state() instanceof WorkState.Stopped) {
                        banner.show(Icon.STOP, "Stopped.", "Run again", evaluating::retry);
                    } else {
                        banner.show(Icon.ERROR, refused.reasons().getFirst().message());
                    }
                }
            }
        };
        Runnable evaluate = () -> {
            column.setEnabled(model.source().isPresent() && !field.getText().isBlank());
            model.follow(field.getText());
        };
        field.addModifyListener(_ -> evaluate.run());
        field.addListener(SWT.DefaultSelection, _ -> {
            remember(field);
            model.send(field.getText());
        });
        WidgetListeners.follow(evaluating.listeners(), parent, () -> {
            if (evaluating.state().equals(WorkState.RUNNING)) {
                grid.show(List.of());
                banner.show(Icon.INFO, "Evaluating…", "Stop", evaluating::stop);
            }
        });
        field.addDisposeListener(_ -> evaluating.cancel());
        onFocus(field::setFocus);
        WidgetListeners.follow(session().listeners(), parent, evaluate);
    }

    private static void remember(Combo field) {
        if (!field.getText().isBlank() && field.indexOf(field.getText()) < 0) {
            field.add(field.getText(), 0);
            if (field.getItemCount() > MOST_REMEMBERED) {
                field.remove(MOST_REMEMBERED);
            }
        }
    }

    private static List<Line> linesOf(XPathModel.Evaluated result) {
        List<Line> lines = new ArrayList<>();
        result.items().forEach(item -> lines.add(new Line(lines.size(), Icon.CONSOLE, item.type(), item.text())));
        if (result.more() > 0) {
            lines.add(new Line(
                    lines.size(), Icon.INFO, "", "And " + MessageText.count(result.more(), "more item") + "."));
        }
        result.messages()
                .forEach(message -> lines.add(new Line(
                        lines.size(),
                        Icon.of(message.severity()),
                        message.severity().name(),
                        message.message())));
        return lines;
    }
}
