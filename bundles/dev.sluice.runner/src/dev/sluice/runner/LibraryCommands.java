package dev.sluice.runner;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.PackSource;
import dev.sluice.project.UserHome;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that keep the user's libraries. */
@Command(
        name = "library",
        description =
                "Keeps your libraries: content that your server holds, which every project can use and none exports.",
        subcommands = {LibraryCommands.Add.class, LibraryCommands.Listing.class, LibraryCommands.Remove.class})
final class LibraryCommands {
    @Command(name = "add", description = "Keeps a copy of a pack. It replaces a library of the same name.")
    static final class Add extends AbstractCommand {
        @Parameters(
                paramLabel = "ZIP|DIR|GIT-URL",
                description =
                        "Or " + PackSource.STANDARD_NAME + ", for the standard packs in Stroom's public repository.")
        String pack = "";

        @Option(names = "--name", paramLabel = "NAME", description = "The default comes from the pack's.")
        Optional<String> name = Optional.empty();

        @Mixin
        RepositoryFlags repository = new RepositoryFlags();

        @Override
        void execute(CommandConsole console, LogPrinter report) throws Refusal {
            PackSource source = repository.sourceOf(pack, console.directory().toAbsolutePath());
            UserHome.Library added = source.addTo(console.home(), name.orElse(source.name()), cancellation);
            report.conclude(
                    "Added " + added.name() + ", with " + MessageText.count(added.documents(), "document") + ".");
        }
    }

    @Command(name = "list", description = "Prints each library's name, size and source. The later win.")
    static final class Listing extends AbstractCommand {
        @Override
        void execute(CommandConsole console, LogPrinter report) throws Refusal {
            List<UserHome.Library> all = console.home().libraries();
            console.printer(console.out())
                    .append(TextTable.of(
                            0,
                            all.stream()
                                    .map(own -> List.of(
                                            own.name(), MessageText.count(own.documents(), "document"), own.source()))
                                    .toList()))
                    .flush();
            if (all.isEmpty()) {
                report.conclude("You have no libraries. Try: sluice library add " + PackSource.STANDARD_NAME);
            }
        }
    }

    @Command(name = "remove", description = "Deletes Sluice's copy of a library.")
    static final class Remove extends AbstractCommand {
        @Parameters(paramLabel = "NAME")
        String name = "";

        @Override
        void execute(CommandConsole console, LogPrinter report) throws Refusal {
            List<String> names = console.home().libraries().stream()
                    .map(UserHome.Library::name)
                    .toList();
            // It may be named as it was when added.
            console.home().remove(names.contains(name) ? name : new PackSource(name, List.of()).name());
        }
    }
}
