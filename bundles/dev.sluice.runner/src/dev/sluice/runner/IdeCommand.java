package dev.sluice.runner;

import dev.sluice.core.diagnostic.Refusal;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The launcher script starts the workbench itself, in another kind of JVM. This gives the command its help. */
@Command(name = "ide", description = "Opens the workbench; on a first start, with an example ready to step.")
final class IdeCommand extends AbstractCommand {
    @Parameters(paramLabel = "PATH", arity = "0..1", description = "A project, or a folder of Stroom content.")
    Optional<Path> path = Optional.empty();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        throw usage("Only the sluice launcher can open the workbench"
                + path.map(folder -> " on " + folder).orElse("") + ".");
    }
}
