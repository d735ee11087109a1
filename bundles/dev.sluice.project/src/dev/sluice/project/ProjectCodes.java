package dev.sluice.project;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics about projects, samples and what a run is asked to do. */
public final class ProjectCodes {
    public static final DiagnosticCode PROJECT_INVALID = new DiagnosticCode(
            "project-invalid",
            "A folder is no project, or its sluice.json or a sample.json cannot be used.",
            "Mend the file at the place given. The manual's page on projects lists the keys.");
    public static final DiagnosticCode UNKNOWN_KEY = new DiagnosticCode(
            "project-unknown-key",
            "sluice.json or a sample.json has a key that this Sluice does not know, and so ignores.",
            "Check its spelling. A test or an export fails on a key that is nearly one which Sluice knows.");
    public static final DiagnosticCode USAGE = new DiagnosticCode(
            "usage",
            "The command line or the sample does not say enough to start, or contradicts itself.",
            "See sluice help, followed by the command's name.");
    public static final DiagnosticCode NAME_REFUSED = new DiagnosticCode(
            "name-refused",
            "A name is empty, is not one that a server allows, or is already another document's.",
            "Give another name.");
    public static final DiagnosticCode NEEDS_CONSENT = new DiagnosticCode(
            "needs-consent",
            "Nothing was changed, since it may not be what you meant: an import would overwrite a document or repeat its name, a"
                    + " delete or a rename would break what uses the document, or a test would expect no output or copy data"
                    + " that lies outside the project.",
            "If you mean it, give the flag that the message names.");
    public static final DiagnosticCode CHANGED_MEANWHILE = new DiagnosticCode(
            "changed-meanwhile",
            "Another program changed the project after Sluice had read it. Nothing was written, since that would have undone"
                    + " the other change.",
            "Try again.");
    public static final DiagnosticCode OUTPUT_IS_INPUT = new DiagnosticCode(
            "output-is-input",
            "An output would replace a file that the command reads, or one of the project's own. Nothing was written.",
            "Name another file for the output.");
    public static final DiagnosticCode OUTPUT_KEPT = new DiagnosticCode(
            "output-kept",
            "The output was not written, since the code did not load or the pack was not proven. Any earlier file is as it was.",
            "Mend the faults that are logged before it.");
    public static final DiagnosticCode EXPORT_NEEDS_NEW_NAME = new DiagnosticCode(
            "export-needs-new-name",
            "The pack would fail on a server that still has a document under a name that it has lost here. An import keeps old names"
                    + " by default, and deletes nothing.",
            "Make the same change on the server, and then delete the file that the message names. Or give --force, and import with Use Import Names.");
    public static final DiagnosticCode EXPORT_NEEDS_V2 = new DiagnosticCode(
            "export-needs-v2",
            "No format was named, and V1 would lose some of the content. So the pack is V2, which needs Stroom 7.11 or later.",
            "For an older server, name its version in the project, or give --format v1.");
    public static final DiagnosticCode NO_TESTS = new DiagnosticCode(
            "no-tests",
            "There was no test to run, so nothing has been shown to work.",
            "Make a sample a test, with sluice test --update.");
    public static final DiagnosticCode TEST_FAILED = new DiagnosticCode(
            "test-failed",
            "A sample no longer gives its expected.out and expected.log.",
            "Mend the translation; or, if the change is meant, accept it with sluice test --update.");
    public static final DiagnosticCode GIT_PROJECT_DELETED = new DiagnosticCode(
            "git-project-deleted",
            "A commit has deleted a project's sluice.json. A push from Stroom does that, and deletes the samples too, unless its"
                    + " Git path is the project's content folder.",
            "Set the path, revert the commit, and push from Stroom again.");
    public static final DiagnosticCode GIT_LINE_ENDS = new DiagnosticCode(
            "git-line-ends",
            "A checkout has added carriage returns to a dictionary, so it gives other values here than on a server that pulls it.",
            "Clone again, with git clone -c core.autocrlf=false.");
    public static final DiagnosticCode INTERNAL_ERROR = new DiagnosticCode(
            "internal-error",
            "Sluice itself has failed, or has run out of memory. The data is not at fault.",
            "Run again with --verbose, and report the stack trace. SLUICE_OPTS=-Xmx4g gives more memory.");

    private ProjectCodes() {}
}
