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
    public static final Code NAME_REFUSED = new Code(
            "name-refused",
            "A name is empty, is not one that a server allows, or is already another document's.",
            "Give another name.");
    public static final Code NEEDS_CONSENT = new Code(
            "needs-consent",
            "An import would overwrite a document or repeat its name, or a delete would take one that is in use. Nothing was changed.",
            "Give --overwrite to take the pack's documents, or --only-new to keep yours.");
    public static final Code TEST_FAILED = new Code(
            "test-failed",
            "A sample no longer gives its expected.out and expected.log.",
            "Mend the translation; or, if the change is meant, accept it with sluice test --update.");
    public static final Code INTERNAL_ERROR = new Code(
            "internal-error",
            "Sluice itself has failed, or has run out of memory. The data is not at fault.",
            "Run again with --verbose, and report the stack trace. SLUICE_OPTS=-Xmx4g gives more memory.");

    private ProjectCodes() {}
}
