package dev.sluice.runner;

import dev.sluice.application.DocumentActions;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.NewDocuments;
import dev.sluice.project.ProjectCodes;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that create, rename, move, copy and delete documents. */
@Command(
        name = "document",
        description =
                "Creates, renames, moves, copies and deletes documents and folders. Name one by its name, path or UUID, after TYPE: if need be.",
        subcommands = {
            DocumentCommands.Create.class,
            DocumentCommands.Rename.class,
            DocumentCommands.Move.class,
            DocumentCommands.Copy.class,
            DocumentCommands.Delete.class
        })
final class DocumentCommands {
    private abstract static class InProject extends AbstractCommand {
        @Parameters(index = "0", paramLabel = "PROJECT")
        Path folder = Path.of("");

        abstract void execute(DocumentActions actions) throws Refusal;

        @Override
        final void execute(CommandConsole console, LogPrinter report) throws Refusal {
            console.home().change(folder, project -> execute(new DocumentActions(project)));
        }
    }

    private abstract static class OfDocument extends InProject {
        @Parameters(index = "1", paramLabel = "DOCUMENT")
        String document = "";
    }

    @Command(name = "new", description = "Creates a document or a folder.")
    static final class Create extends InProject {
        @Parameters(
                index = "1",
                paramLabel = "TYPE",
                description = "XSLT, TextConverter, Pipeline, Feed, Dictionary or Folder.")
        String type = "";

        @Parameters(index = "2", paramLabel = "NAME")
        String name = "";

        @Option(names = "--in", paramLabel = "FOLDER", description = "A path such as Feeds/Web. It is made if need be.")
        String in = "";

        @Override
        void execute(DocumentActions actions) throws Refusal {
            actions.create(
                    NewDocuments.TYPES.stream()
                            .filter(known -> known.name().equalsIgnoreCase(type))
                            .findFirst()
                            .orElseThrow(() -> usage("The type must be "
                                    + MessageText.choices(
                                            NewDocuments.TYPES.stream()
                                                    .map(DocumentType::name)
                                                    .toList(),
                                            10)
                                    + ".")),
                    name,
                    DocumentStore.stepsOf(in));
        }
    }

    @Command(
            name = "rename",
            description =
                    "Imports, dictionary calls and samples follow the new name. It is refused if anything else finds the document by name.")
    static final class Rename extends OfDocument {
        @Parameters(index = "2", paramLabel = "NAME")
        String name = "";

        @Option(names = "--force", description = "Rename it even so.")
        boolean force;

        @Override
        void execute(DocumentActions actions) throws Refusal {
            if (force) {
                actions.rename(actions.store().named(document), name, _ -> {});
            } else {
                actions.rename(actions.store().named(document), name);
            }
        }
    }

    @Command(name = "move", description = "Moves it to another folder, which is made if need be.")
    static final class Move extends OfDocument {
        @Parameters(index = "2", paramLabel = "FOLDER", description = "A path such as Feeds/Web, or / for the top.")
        String target = "";

        @Override
        void execute(DocumentActions actions) throws Refusal {
            actions.move(actions.store().named(document), DocumentStore.stepsOf(target));
        }
    }

    @Command(name = "copy", description = "The copy has a new UUID.")
    static final class Copy extends OfDocument {
        @Parameters(index = "2", paramLabel = "NAME")
        String name = "";

        @Override
        void execute(DocumentActions actions) throws Refusal {
            actions.copy(actions.store().named(document), name);
        }
    }

    @Command(name = "delete", description = "Deletes it, unless something uses it.")
    static final class Delete extends OfDocument {
        @Option(names = "--force", description = "Delete it even so.")
        boolean force;

        @Override
        void execute(DocumentActions actions) throws Refusal {
            Document found = actions.store().named(document);
            List<String> users = actions.usersOf(found);
            if (!force && !users.isEmpty()) {
                throw new Refusal(ProjectCodes.NEEDS_CONSENT.fatal(
                        found + " is used by " + String.join(", ", users) + ". Give --force to delete it even so."));
            }
            actions.delete(found);
        }
    }
}
