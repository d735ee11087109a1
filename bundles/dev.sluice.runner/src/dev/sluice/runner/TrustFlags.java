package dev.sluice.runner;

import dev.sluice.core.NetworkAccess;
import dev.sluice.core.TrustGrants;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags by which the user lets stylesheets reach more. */
final class TrustFlags {
    @Option(
            names = "--allow-network",
            order = 800,
            description = "Let stylesheets open connections and resolve host names.")
    boolean allowNetwork;

    @Option(
            names = "--allow-files",
            paramLabel = "DIR",
            order = 801,
            description = "Let stylesheets read the files under a folder. Repeatable.")
    List<Path> allowedFolders = new ArrayList<>();

    TrustGrants granted() {
        return new TrustGrants(allowNetwork ? NetworkAccess.ANY : NetworkAccess.NONE, allowedFolders);
    }
}
