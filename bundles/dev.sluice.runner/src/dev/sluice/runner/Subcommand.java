package dev.sluice.runner;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.ProjectCodes;
import picocli.CommandLine.Option;

/** One of the commands. Its fields are set from the arguments before it is executed. */
abstract class Subcommand {
    enum Format {
        TEXT,
        JSON
    }

    /** {@link Main} reads these two for itself; they are declared here for checking and for help. */
    @Option(
            names = "--log-format",
            paramLabel = "text|json",
            order = 900,
            description = "With json, standard error holds one JSON object a line and nothing else.")
    Format logFormat = Format.TEXT;

    @Option(names = "--verbose", order = 901, description = "Show a stack trace if Sluice itself fails.")
    boolean verbose;

    abstract void execute(Console console, Report report) throws Refusal;

    static Refusal usage(String message) {
        return new Refusal(ProjectCodes.USAGE.fatal(message));
    }
}
