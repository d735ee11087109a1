package dev.sluice.ui.stepping;

import dev.sluice.application.session.SteppingSession;
import dev.sluice.application.session.SteppingSource;
import dev.sluice.stepping.index.RecordId;
import java.util.Objects;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Where stepping was, kept in the workspace for the next start. */
final class SteppingBookmark {
    private static final String SAMPLE = "sample";
    private static final String RECORD = "record";
    private static final String ELEMENT = "element";

    private final IDialogSettings settings = PlatformUI.getDialogSettingsProvider(
                    FrameworkUtil.getBundle(SteppingBookmark.class))
            .getDialogSettings();

    /** It keeps the earlier place unless a record of a sample's own data is on show. */
    void save(SteppingSession session) {
        session.source()
                .filter(source -> source.auxiliary().isEmpty() && session.step().isPresent())
                .ifPresent(source -> {
                    settings.put(SAMPLE, source.sample().toString());
                    settings.put(RECORD, session.record().toString());
                    settings.put(ELEMENT, session.element());
                });
    }

    boolean isAt(SteppingSource source) {
        return source.sample().toString().equals(settings.get(SAMPLE));
    }

    RecordId record() {
        return RecordId.parse(Objects.toString(settings.get(RECORD), ""), 1).orElse(RecordId.FIRST);
    }

    String element() {
        return Objects.toString(settings.get(ELEMENT), "");
    }
}
