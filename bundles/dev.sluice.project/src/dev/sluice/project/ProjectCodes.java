package dev.sluice.project;

import dev.sluice.core.diagnostic.Code;

/** The diagnostics about projects, samples and what a run is asked to do. */
public final class ProjectCodes {
    public static final Code PROJECT_INVALID = new Code(
            "project-invalid",
            "A folder is no project, or its sluice.json or a sample.json cannot be used.",
            "Mend the file at the place given. The manual's page on projects lists the keys.");
    public static final Code UNKNOWN_KEY = new Code(
            "project-unknown-key",
            "sluice.json or a sample.json has a key that this Sluice does not know, and so ignores.",
            "Check its spelling.");
    public static final Code USAGE = new Code(
            "usage",
            "The command line or the sample does not say enough to start, or contradicts itself.",
            "See sluice help, followed by the command's name.");
    public static final Code INTERNAL_ERROR = new Code(
            "internal-error",
            "Sluice itself has failed, or has run out of memory. The data is not at fault.",
            "Run again with --verbose, and report the stack trace. SLUICE_OPTS=-Xmx4g gives more memory.");

    private ProjectCodes() {}
}
