package dev.sluice.runner;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.ProjectCodes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Option;

/** One of the commands. Its fields are set from the arguments before it is executed. */
abstract class AbstractCommand {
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

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            order = 902,
            description = "Stop after this long, and name the line that was at work. The status is then 1.")
    Optional<BigDecimal> timeout = Optional.empty();

    private final CommandTimeout deadline = new CommandTimeout();
    /** Is requested when the time is up. */
    final Cancellation cancellation = deadline;

    final void executeInTime(CommandConsole console, LogPrinter report) throws Refusal {
        if (timeout.isEmpty()) {
            execute(console, report);
        } else if (timeout.get().signum() <= 0) {
            throw usage("--timeout must be more than 0.");
        } else {
            deadline.run(Duration.ofMillis((long) (timeout.get().doubleValue() * 1000)), () -> execute(console, report))
                    .ifPresent(stop -> report.report(stop.toDiagnostic(
                            "The --timeout of " + timeout.get().toPlainString() + " s has stopped the work")));
        }
    }

    abstract void execute(CommandConsole console, LogPrinter report) throws Refusal;

    static Refusal usage(String message) {
        return new Refusal(ProjectCodes.USAGE.fatal(message));
    }
}
