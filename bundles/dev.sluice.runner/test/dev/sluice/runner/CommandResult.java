package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.project.UserHome;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command did. Its log is there only if it was asked for as JSON. */
record CommandResult(int status, byte[] bytes, String err) {

    /** Runs a command in this JVM, as if from a folder. */
    static CommandResult of(Path folder, Path cache, List<String> arguments, String in, boolean terminal) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                arguments,
                new CommandConsole(
                        new ByteArrayInputStream(in.getBytes(UTF_8)),
                        out,
                        err,
                        folder,
                        cache,
                        new UserHome(cache.resolveSibling("home")),
                        terminal,
                        false));
        return new CommandResult(status, out.toByteArray(), err.toString(UTF_8));
    }

    static CommandResult of(Path folder, String... arguments) {
        return of(folder, folder.resolve("cache"), List.of(arguments), "", false);
    }

    String out() {
        return new String(bytes, UTF_8);
    }

    List<JsonObject> log() {
        return Stream.of(err.split("\n"))
                .filter(line -> !line.isEmpty())
                .map(line -> assertDoesNotThrow(() -> Json.parse(line.getBytes(UTF_8)), line))
                .toList();
    }

    List<String> codes() {
        return log().stream().map(entry -> entry.string("code").orElseThrow()).toList();
    }

    /** The first message with this code. */
    JsonObject message(String code) {
        assertTrue(codes().contains(code), () -> "There is no " + code + " in:\n" + err);
        return log().get(codes().indexOf(code));
    }

    String textOf(String code) {
        return message(code).string("message").orElseThrow();
    }

    /** The content of each {@code e} element of the output. */
    List<String> values() {
        return RunResult.valuesIn(out());
    }
}
