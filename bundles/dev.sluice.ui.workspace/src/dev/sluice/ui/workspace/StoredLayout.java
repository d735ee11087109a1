package dev.sluice.ui.workspace;

import java.util.regex.Pattern;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUILabel;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.services.IServiceLocator;

/** Upgrades a layout that was stored when icons lay in another bundle, and Eclipse's projects were named by UUIDs. */
public final class StoredLayout {

    private static final String OLD_ICONS = "platform:/plugin/dev.sluice.ui.project/icons/";
    private static final String ICONS = "platform:/plugin/dev.sluice.ui.common/icons/";

    private static final String OLD_LINK = "[-\\p{XDigit}]{36}/files/";
    private static final Pattern OLD_TOOLTIP = Pattern.compile("(?<=^|tooltip=\")" + OLD_LINK);
    private static final Pattern OLD_FILE_INPUT = Pattern.compile(
            "factoryID=\"org\\.eclipse\\.ui\\.part\\.FileEditorInputFactory\" path=(?=\"/" + OLD_LINK + ")");

    private StoredLayout() {}

    /** To be called before any part is shown. It changes nothing in a layout of today's form. */
    public static void upgrade(IServiceLocator workbench) {
        MApplication application = workbench.getService(MApplication.class);
        application.getDescriptors().forEach(StoredLayout::upgradeLabel);
        for (MPart part : workbench.getService(EModelService.class).findElements(application, null, MPart.class)) {
            upgradeLabel(part);
            String memento = part.getPersistedState().get("memento");
            if (memento != null) {
                String upgraded = OLD_FILE_INPUT
                        .matcher(memento)
                        .replaceFirst("factoryID=\"" + ProjectInput.FACTORY + "\" file=");
                part.getPersistedState()
                        .put("memento", OLD_TOOLTIP.matcher(upgraded).replaceFirst(""));
            }
        }
    }

    private static void upgradeLabel(MUILabel label) {
        if (label.getIconURI() != null) {
            label.setIconURI(label.getIconURI().replace(OLD_ICONS, ICONS));
        }
        if (label.getTooltip() != null) {
            label.setTooltip(OLD_TOOLTIP.matcher(label.getTooltip()).replaceFirst(""));
        }
    }
}
