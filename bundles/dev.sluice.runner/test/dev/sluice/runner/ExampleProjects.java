package dev.sluice.runner;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Copies of the example projects, to change. */
final class ExampleProjects {
    static final Path FOLDER = Path.of(System.getProperty("sluice.root"), "examples");

    private ExampleProjects() {}

    static Path copy(String name, Path target) throws IOException {
        return copy(FOLDER.resolve(name), target);
    }

    static Path copy(Path source, Path target) throws IOException {
        for (Path file : filesIn(source)) {
            Path copy = target.resolve(source.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        return target;
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Every file under a folder, by its path from there. */
    static Map<String, String> contentOf(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path file : filesIn(folder)) {
            files.put(folder.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        return files;
    }

    /** Changes the first file whose name ends so, and which has the text. */
    static void edit(Path project, String ending, String old, String replacement) throws IOException {
        for (Path file : filesIn(project)) {
            if (file.toString().endsWith(ending) && Files.readString(file).contains(old)) {
                Files.writeString(file, Files.readString(file).replace(old, replacement));
                return;
            }
        }
        throw new AssertionError("No " + ending + " file has " + old);
    }
}
