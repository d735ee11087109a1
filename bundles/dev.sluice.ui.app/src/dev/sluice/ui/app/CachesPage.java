package dev.sluice.ui.app;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.io.UserFolders;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ControlSupport;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.WorkBanner;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Shows how much the caches hold, and clears them at once. */
public final class CachesPage extends PreferencePage implements IWorkbenchPreferencePage {

    private static final int WIDTH = 70;
    private static final double MEGABYTE = 1 << 20;

    private final CacheRoot caches = new CacheRoot(UserFolders.cache());
    private final SupersedingJob working = new SupersedingJob("Going through the caches");

    @Override
    public void init(@Nullable IWorkbench workbench) {
        noDefaultAndApplyButton();
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(page);
        Label words = WidgetFactory.label(SWT.WRAP)
                .text("The caches hold the text of samples and reference data, so that it need not be parsed again. A"
                        + " file is deleted once it has gone unused for 30 days. They lie in "
                        + LegacyActionTools.escapeMnemonics(UserFolders.cache().toString()) + ".")
                .create(page);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(ControlSupport.widthOf(page, WIDTH), SWT.DEFAULT)
                .applyTo(words);
        MessageBanner size = new MessageBanner(page);
        Consumer<Long> show = bytes -> size.show(
                Icon.FOLDER,
                bytes == 0
                        ? "They are empty."
                        : String.format(Locale.ENGLISH, "They hold %,.1f MB.", Math.max(bytes / MEGABYTE, 0.1)));
        WorkBanner.follow(page, working, () -> false);
        Button clear = WidgetFactory.button(SWT.PUSH)
                .text("C&lear the Caches")
                .onSelect(_ -> working.start(_ -> clear(), show, _ -> size.hide()))
                .create(page);
        setButtonLayoutData(clear).horizontalAlignment = SWT.BEGINNING;
        page.addDisposeListener(_ -> working.cancel());
        working.start(_ -> caches.size(), show);
        return page;
    }

    /** @return the size of what is left */
    private long clear() throws Refusal {
        try {
            caches.clear();
            return caches.size();
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(UserFolders.cache(), e));
        }
    }
}
