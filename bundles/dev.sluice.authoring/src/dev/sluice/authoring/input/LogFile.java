package dev.sluice.authoring.input;

import dev.sluice.core.stream.ByteSource;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One file of a log.
 *
 * @param name without the ending of a gzip
 * @param data unpacked
 * @param path a file that a sample can name to get this data, if there is one
 */
public record LogFile(String name, ByteSource data, Optional<Path> path) {
    /** A rotation adds 1 to this number, so the file with the highest is the oldest. */
    private static final Pattern GENERATION = Pattern.compile("\\.(\\d{1,3})(?:\\.[A-Za-z]+)?$");

    /** Numbered rotations come first, then dated ones, and then the file that is still being written. */
    public static final Comparator<LogFile> OLDEST_FIRST = Comparator.comparing(LogFile::family)
            .thenComparing(file -> -file.generation())
            .thenComparing(file -> file.name.chars().noneMatch(Character::isDigit))
            .thenComparing(file -> file.name.length())
            .thenComparing(LogFile::name);

    /** What the rotations of one log have in common: the name without its numbers. */
    public String family() {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_.]?\\d+", "");
    }

    private int generation() {
        Matcher number = GENERATION.matcher(name);
        return number.find() ? Integer.parseInt(number.group(1)) : -1;
    }
}
