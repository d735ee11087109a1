package dev.sluice.runner;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.TrustGrants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

abstract class SteppingFixture {
    @TempDir
    Path folder;

    SteppingDriver stepping;

    @BeforeEach
    void open() {
        stepping = new SteppingDriver(folder, TrustGrants.NONE);
    }

    @AfterEach
    void close() throws IOException {
        stepping.close();
    }

    /** A record for each word. */
    static RunSetup records(String words) {
        return RunSetup.xml(Stream.of(words.split(" "))
                .map(word -> "<r>" + word + "</r>\n")
                .collect(joining("", "<log>\n", "</log>")));
    }
}
