package dev.sluice.runner;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.Trust;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

abstract class SteppingFixture {
    @TempDir
    Path folder;

    Stepping stepping;

    @BeforeEach
    void open() {
        stepping = new Stepping(folder, Trust.NONE);
    }

    @AfterEach
    void close() throws IOException {
        stepping.close();
    }

    /** A record for each word. */
    static Trial records(String words) {
        return Trial.xml(Stream.of(words.split(" "))
                .map(word -> "<r>" + word + "</r>\n")
                .collect(joining("", "<log>\n", "</log>")));
    }
}
