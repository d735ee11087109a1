package dev.sluice.runner;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.CacheRoot;
import java.io.IOException;
import picocli.CommandLine.Command;

/** The commands that look after the caches. */
@Command(
        name = "cache",
        description =
                "Shows or clears the caches, which hold the text of the samples and reference data that you have run.",
        subcommands = {CacheCommands.Show.class, CacheCommands.Clear.class})
final class CacheCommands {

    @Command(name = "show", description = "Prints their size and their folder.")
    static final class Show extends AbstractCommand {
        @Override
        void execute(CommandConsole console, LogPrinter report) {
            console.say(MessageText.count(new CacheRoot(console.cache()).size(), "byte") + " in " + console.cache());
        }
    }

    @Command(name = "clear", description = "Deletes them. They are made again when they are needed.")
    static final class Clear extends AbstractCommand {
        @Override
        void execute(CommandConsole console, LogPrinter report) throws Refusal {
            try {
                console.say("Cleared " + MessageText.count(new CacheRoot(console.cache()).clear(), "byte") + ".");
            } catch (IOException e) {
                throw new Refusal(FileFaults.unwritable(console.cache(), e));
            }
        }
    }
}
