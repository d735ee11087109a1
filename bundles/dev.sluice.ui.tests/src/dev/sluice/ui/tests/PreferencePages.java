package dev.sluice.ui.tests;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** Opens preference pages. */
final class PreferencePages {

    private PreferencePages() {}

    static void onPage(String id, Consumer<Shell> answer) {
        WorkbenchDriver.answer(
                () -> PreferencesUtil.createPreferenceDialogOn(null, id, null, null)
                        .open(),
                List.of(answer));
    }

    /** What a dialog's banners say. */
    static String bannersOf(Shell dialog) {
        return WorkbenchDriver.within(dialog, Link.class)
                .filter(Link::isVisible)
                .map(Link::getText)
                .collect(joining("\n"));
    }
}
