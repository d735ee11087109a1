package dev.sluice.ui.workspace.resources;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;

/** Makes names that the platform accepts for resources. */
final class ResourceNames {

    /** What some system refuses in a name, or at its end. */
    private static final Pattern REFUSED = Pattern.compile("[\\p{Cntrl}/\\\\:*?\"<>|]|[. ]$");

    private ResourceNames() {}

    /** The name itself if this system allows it, and otherwise with underscores for what it does not. */
    static String valid(String name) {
        if (isValid(name)) {
            return name;
        }
        String replaced = REFUSED.matcher(name).replaceAll("_");
        // What is left is an empty name, or one that Windows keeps for a device.
        return isValid(replaced) ? replaced : "_" + replaced;
    }

    private static boolean isValid(String name) {
        return ResourcesPlugin.getWorkspace().validateName(name, IResource.FILE).isOK();
    }

    /** The name, then {@code name (2)}, {@code name (3)} and so on without end. */
    static Stream<String> candidates(String name) {
        return Stream.iterate(1, number -> number + 1).map(number -> number == 1 ? name : name + " (" + number + ")");
    }
}
