package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A command in a process of its own, with a heap of 256 MB. */
final class ChildProcess {

    private ChildProcess() {}

    /** @param prefix a command that sets the process up, and then runs its arguments */
    static ProcessBuilder of(Path folder, List<String> prefix, Class<?> main, List<String> arguments) {
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(prefix, java, arguments).flatMap(List::stream).toList())
                .directory(folder.toFile());
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().put("SLUICE_HOME", folder.resolve("home").toString());
        builder.environment().put("SLUICE_CACHE", folder.resolve("cache").toString());
        return builder;
    }

    static CommandResult sluice(Path folder, List<String> prefix, String... arguments) {
        try {
            Process process = of(
                            folder,
                            prefix,
                            Main.class,
                            Stream.concat(Stream.of(arguments), Stream.of("--log-format", "json"))
                                    .toList())
                    .start();
            CompletableFuture<String> err = CompletableFuture.supplyAsync(
                    () -> process.errorReader(UTF_8).lines().collect(joining("\n")), Thread::startVirtualThread);
            byte[] out = process.getInputStream().readAllBytes();
            return new CommandResult(process.waitFor(), out, err.join());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
