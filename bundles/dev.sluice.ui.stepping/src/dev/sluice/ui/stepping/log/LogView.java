package dev.sluice.ui.stepping.log;

import static java.util.Comparator.comparing;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.ui.project.Icon;
import dev.sluice.ui.stepping.Banner;
import dev.sluice.ui.stepping.Grid;
import dev.sluice.ui.stepping.Places;
import dev.sluice.ui.stepping.Session;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The current record's messages, with those of the chosen element first. Opening one leads to its line. */
public final class LogView extends ViewPart {
    public static final String ID = "dev.sluice.ui.stepping.log";

    private Runnable focus = () -> {};

    @Override
    public void createPartControl(Composite parent) {
        Session session = Session.get();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Banner banner = new Banner(parent);
        Grid<Diagnostic> grid = new Grid<>(parent, Diagnostic.class);
        grid.fixed("Severity", 11, message -> message.severity().name()).icon(message -> Icon.of(message.severity()));
        grid.fixed("Element", 17, message -> Objects.toString(message.element(), ""));
        grid.wrapping(Diagnostic::message);
        grid.fixed("Place", 26, message -> Places.nameOf(message.place(), session));
        grid.describe(message -> message.code().id() + ": " + message.code().meaning() + "\n\n"
                + message.code().advice());
        grid.onOpen(message -> Places.open(message, session));
        grid.addMenu(getViewSite());
        focus = grid::setFocus;
        session.listeners().follow(parent, () -> {
            List<Diagnostic> messages = session.messages().stream()
                    .sorted(comparing((Diagnostic message) -> message.severity() == Severity.HINT)
                            .thenComparing(message -> !session.element().equals(message.element())))
                    .toList();
            grid.show(messages);
            if (messages.isEmpty()) {
                banner.show(
                        Icon.INFO,
                        session.step().isPresent() ? "This record has no messages." : "No record is being stepped.");
            } else {
                banner.hide();
            }
        });
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
