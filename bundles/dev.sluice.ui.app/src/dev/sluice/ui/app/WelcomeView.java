package dev.sluice.ui.app;

import dev.sluice.ui.common.CommandSupport;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;

/** Offers three ways to begin: the example, a log and a pack. */
public final class WelcomeView extends ViewPart {

    static final String ID = "dev.sluice.ui.app.welcome";

    private Runnable focus = () -> {};

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 2).applyTo(page);
        Link first = addWay(
                page,
                "Step through the example",
                "F8 goes to the next record, and F9 to the next fault. Edit the stylesheet, and the output follows.",
                () -> BundledExample.open(getSite()));
        addWay(
                page,
                "Translate a log of your own",
                "Sluice recognises its format, and writes a first translation.",
                () -> CommandSupport.run(getSite(), "dev.sluice.project.new"));
        addWay(
                page,
                "Import a pack from Stroom",
                "It can be a zip, a folder or a Git repository.",
                () -> CommandSupport.run(getSite(), "dev.sluice.project.import"));
        focus = first::setFocus;

        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.addListener(
                SWT.Resize,
                _ -> scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    }

    private static Link addWay(Composite page, String title, String help, Runnable followed) {
        boolean first = page.getChildren().length == 0;
        Link link = new Link(page, SWT.NONE);
        link.setText("<a>" + title + "</a>");
        link.addListener(SWT.Selection, _ -> followed.run());
        GridDataFactory.fillDefaults().indent(0, first ? 0 : 12).applyTo(link);
        Label words = new Label(page, SWT.WRAP);
        words.setText(help);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
        return link;
    }

    @Override
    public void setFocus() {
        focus.run();
    }
}
