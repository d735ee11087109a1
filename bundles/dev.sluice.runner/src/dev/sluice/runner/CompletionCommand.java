package dev.sluice.runner;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Prints a script that completes commands and flags in Bash and Zsh.")
final class CompletionCommand extends AbstractCommand {

    @Override
    void execute(CommandConsole console, LogPrinter report) {
        console.printer(console.out())
                .append(AutoComplete.bash("sluice", Main.commandLine(console)))
                .flush();
    }
}
