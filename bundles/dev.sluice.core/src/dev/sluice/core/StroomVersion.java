package dev.sluice.core;

import dev.sluice.core.diagnostic.MessageText;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The version of a Stroom server. Versions are ordered by release line, so {@code 7.12} and {@code v7.12.15} compare as
 * the same, although they are not equal.
 */
public final class StroomVersion implements Comparable<StroomVersion> {
    /** The commit of Stroom's master from which the expected results were recorded. */
    static final String RECORDED_COMMIT = "cf2b9d538f";

    /**
     * The version of the recorded commit. It has changes that the releases of 7.13 lack, and lacks those of 7.14, so it
     * lies between them.
     */
    public static final StroomVersion RECORDED = new StroomVersion("master", 7, 13);

    /** The versions that a front end offers, oldest first. Any other can be typed. */
    public static final List<StroomVersion> USUAL =
            List.of(of(7, 10), of(7, 11), of(7, 12), of(7, 13), RECORDED, of(7, 14));

    private static final StroomVersion OLDEST = of(7, 0);

    private static final Pattern RELEASE =
            Pattern.compile("v?((\\d{1,3})\\.(\\d{1,3})(?:\\.(?:\\d+|x))?(?:[-+][a-z0-9][-+.a-z0-9]*)?)");

    private static final Comparator<StroomVersion> ORDER = Comparator.<StroomVersion>comparingInt(
                    version -> version.major)
            .thenComparingInt(version -> version.minor)
            .thenComparing(RECORDED::equals);

    /** Text that names no version. Its message is a sentence for the user, less the full stop. */
    public static final class FormatException extends Exception {
        private FormatException(String message) {
            super(message);
        }
    }

    private final String name;
    private final int major;
    private final int minor;

    private StroomVersion(String name, int major, int minor) {
        this.name = name;
        this.major = major;
        this.minor = minor;
    }

    /** A release line. */
    public static StroomVersion of(int major, int minor) {
        return new StroomVersion(major + "." + minor, major, minor);
    }

    /** Reads {@code 7.12}, {@code v7.12.15} or {@code v7.13-beta.12}; or {@code master} or its hash, for the recorded commit. */
    public static StroomVersion parse(String text) throws FormatException {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (plain.equals(RECORDED.name) || plain.equals(RECORDED_COMMIT)) {
            return RECORDED;
        }
        Matcher release = RELEASE.matcher(plain);
        if (!release.matches()) {
            throw new FormatException(MessageText.quote(text)
                    + (plain.equals("snapshot")
                            ? " says only that the server was built from source. Name the branch, such as 7.13 or master"
                            : " is not a Stroom version such as 7.12, v7.13-beta.12 or master"));
        }
        StroomVersion version = new StroomVersion(
                release.group(1), Integer.parseInt(release.group(2)), Integer.parseInt(release.group(3)));
        if (version.isBefore(OLDEST)) {
            throw new FormatException(
                    MessageText.quote(text) + " is too old, since Sluice knows Stroom from " + OLDEST + " on");
        }
        return version;
    }

    public boolean isBefore(StroomVersion other) {
        return compareTo(other) < 0;
    }

    @Override
    @NonNullByDefault({})
    public int compareTo(StroomVersion other) {
        return ORDER.compare(this, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StroomVersion version && name.equals(version.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** As {@link #parse} reads it, without a leading v. */
    @Override
    public String toString() {
        return name;
    }
}
