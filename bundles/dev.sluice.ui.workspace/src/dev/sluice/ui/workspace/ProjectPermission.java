package dev.sluice.ui.workspace;

import java.nio.file.Path;

/**
 * One thing that the stylesheets of one project may reach.
 *
 * @param project its folder
 * @param target a pattern of hosts, or the path of a folder
 */
public record ProjectPermission(Path project, Kind kind, String target) {

    public enum Kind {
        HOST,
        FOLDER
    }
}
