package dev.sluice.project;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The files that make a sample a test. */
public final class TestFiles {
    public static final String OUT = "expected.out";
    public static final String LOG = "expected.log";

    /** The key in {@code sample.json} by which the user has said that the test is meant to give no output. */
    public static final String ALLOW_EMPTY = "allowEmpty";

    private TestFiles() {}

    /** Whether a sample is a test. With only one of its two files it still is, so that the loss of the other is noticed. */
    public static boolean areIn(Path sample) {
        return Files.exists(sample.resolve(OUT), LinkOption.NOFOLLOW_LINKS)
                || Files.exists(sample.resolve(LOG), LinkOption.NOFOLLOW_LINKS);
    }
}
