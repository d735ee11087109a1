package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.Part;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.pipeline.RunRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The files and flags of a command line that runs a stream. */
final class CommandSetup {
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<String> flags = new ArrayList<>();

    /** Gives a run's documents as a pack, and its data as files. Any other setting needs its flag. */
    static CommandSetup of(RunSetup run) {
        CommandSetup command = new CommandSetup().content(run.documents()).flags("--pipeline", "Main");
        RunRequest request = run.request();
        for (Part part : request.stream().parts()) {
            command.flags("--input", command.add(part.data()));
            if (part.context() != null) {
                command.flags("--context", command.add(part.context()));
            }
        }
        for (RunRequest.Reference reference : request.references()) {
            command.flags(
                    "--reference",
                    command.add(reference.stream().data()) + "@"
                            + reference.stream().effectiveTime());
        }
        return command;
    }

    private String add(ByteSource data) {
        try (InputStream in = data.open()) {
            file(data.label(), in.readAllBytes());
            return data.label();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    CommandSetup content(List<Document> documents) {
        new PackWriter(documents, PackFormat.V2).files().forEach((path, bytes) -> file("pack/" + path, bytes));
        return flags.contains("pack") ? this : flags("--content", "pack");
    }

    /** Names a new file with a flag. */
    CommandSetup given(String flag, String text) {
        return given(flag, text.getBytes(UTF_8));
    }

    CommandSetup given(String flag, byte[] bytes) {
        String name = flag.substring(2) + files.size();
        return file(name, bytes).flags(flag, name);
    }

    CommandSetup file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    CommandSetup file(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    /** Changes the text of the files whose names end so. */
    CommandSetup editing(String ending, UnaryOperator<String> edit) {
        files.replaceAll((name, bytes) ->
                name.endsWith(ending) ? edit.apply(new String(bytes, UTF_8)).getBytes(UTF_8) : bytes);
        return this;
    }

    CommandSetup flags(String... more) {
        flags.addAll(List.of(more));
        return this;
    }

    /** @param parent gets a new folder for the files */
    CommandResult runIn(Path parent) {
        return commandIn(parent, "run");
    }

    CommandResult commandIn(Path parent, String... command) {
        return CommandResult.of(writeIn(parent), arguments(command));
    }

    String[] arguments(String... command) {
        return Stream.of(List.of(command), List.of("--log-format", "json", "--now", RunSetup.NOW), flags)
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    Path writeIn(Path parent) {
        try {
            Path folder = Files.createTempDirectory(parent, "command");
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.createDirectories(folder.resolve(file.getKey()).getParent());
                Files.write(folder.resolve(file.getKey()), file.getValue());
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
