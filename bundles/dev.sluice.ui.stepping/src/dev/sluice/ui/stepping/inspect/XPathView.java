package dev.sluice.ui.stepping.inspect;

import dev.sluice.application.background.WorkState;
import dev.sluice.core.Cancellation;
import dev.sluice.core.NetworkAccess;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.find.RecordRow;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.FunctionTable;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.stepping.IdleMessage;
import dev.sluice.ui.stepping.StaleBanner;
import dev.sluice.ui.stepping.SteppingView;
import dev.sluice.ui.stepping.TrustBanner;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.xslt.XPathQuery;
import dev.sluice.xslt.network.GrantedNetwork;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Evaluates an expression on the chosen element's input, as it is typed and at every step. Only Enter sends a new request. */
public final class XPathView extends SteppingView {
    private static final int MOST_SHOWN = 500;
    private static final int MOST_REMEMBERED = 20;

    private record Line(int number, Icon icon, String type, String text) {}

    private final SupersedingJob evaluating = new SupersedingJob("Evaluating XPath");

    /** What was last evaluated, so that an expression that was stopped is not taken up again unasked. */
    private List<Object> asked = List.of();

    @Override
    protected void createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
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
                _ -> source().ifPresent(element -> session()
                        .selection()
                        .addColumn(new RecordRow.Column(field.getText(), element.id(), field.getText()))));
        getViewSite().getActionBars().getToolBarManager().add(column);
        Runnable evaluate = () -> {
            column.setEnabled(source().isPresent() && !field.getText().isBlank());
            List<Object> wanted = List.of(
                    field.getText(),
                    session().plan(),
                    session().record(),
                    source().map(PipelineElement::id),
                    IdleMessage.of(session()));
            if (!wanted.equals(asked)) {
                asked = wanted;
                evaluate(field.getText(), GrantedNetwork.Grant::replaying, banner, trust, grid);
            }
        };
        field.addModifyListener(_ -> evaluate.run());
        field.addListener(SWT.DefaultSelection, _ -> {
            remember(field);
            evaluate(field.getText(), GrantedNetwork.Grant::sending, banner, trust, grid);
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

    private Optional<PipelineElement> source() {
        return session()
                .step()
                .filter(step -> step.record().isPresent())
                .flatMap(step -> XPathProbe.feeding(step.pipeline(), session().element()));
    }

    private void evaluate(
            String expression,
            Function<GrantedNetwork.Grant, GrantedNetwork> mode,
            MessageBanner banner,
            TrustBanner trust,
            FunctionTable<Line> grid) {
        if (source().isEmpty()
                || expression.isBlank()
                || session().plan().isEmpty()
                || project().isEmpty()) {
            evaluating.cancel();
            trust.hide();
            grid.show(List.of());
            banner.show(
                    Icon.INFO,
                    source().map(element -> "Type an XPath to try on the output of " + element.id()
                                    + ". It starts at the record, and may call stroom: functions.")
                            .orElse(IdleMessage.of(session())));
            return;
        }
        SteppingPlan plan = session().plan().get();
        String element = source().get().id();
        RecordId record = session().record();
        OpenProject project = project().orElseThrow();
        GrantedNetwork network = mode.apply(grants().networkOf(project.folder()));
        evaluating.start(
                cancellation -> linesOf(expression, plan, element, record, network, cancellation),
                lines -> {
                    trust.show(project, List.of(network), List.of());
                    grid.show(lines);
                    if (lines.isEmpty()) {
                        banner.show(Icon.NO_EVENT, "It gives nothing.");
                    } else {
                        banner.hide();
                    }
                },
                faults -> {
                    grid.show(List.of());
                    trust.show(project, List.of(network), List.of());
                    if (evaluating.state() instanceof WorkState.Stopped) {
                        banner.show(Icon.STOP, "Stopped.", "Run again", evaluating::retry);
                    } else {
                        banner.show(Icon.ERROR, faults.getFirst().message());
                    }
                });
    }

    private static List<Line> linesOf(
            String expression,
            SteppingPlan plan,
            String element,
            RecordId record,
            NetworkAccess network,
            Cancellation cancellation)
            throws Refusal, IOException {
        XPathProbe probe = new XPathProbe(plan, Set.of(element), cancellation);
        probe.play(record);
        BoundedLog log = new BoundedLog();
        List<XPathQuery.Answer> answers = probe.evaluate(element, expression, network, log);
        List<Line> lines = new ArrayList<>();
        answers.stream()
                .limit(MOST_SHOWN)
                .forEach(answer -> lines.add(new Line(
                        lines.size(),
                        Icon.CONSOLE,
                        answer.type(),
                        answer.shown().get())));
        if (answers.size() > MOST_SHOWN) {
            lines.add(new Line(
                    lines.size(),
                    Icon.INFO,
                    "",
                    "And " + MessageText.count(answers.size() - MOST_SHOWN, "more item") + "."));
        }
        log.kept()
                .forEach(message -> lines.add(new Line(
                        lines.size(),
                        Icon.of(message.severity()),
                        message.severity().name(),
                        message.message())));
        return lines;
    }
}
