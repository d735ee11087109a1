package dev.sluice.project.git;

import java.io.File;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/** Has JGit find the user's settings where Git does, and write none of its own. */
@NonNullByDefault({})
public final class GitSettings extends SystemReader.Delegate {

    private GitSettings(SystemReader usual) {
        super(usual);
    }

    /** Comes before any other use of JGit. */
    public static synchronized void install() {
        if (!(SystemReader.getInstance() instanceof GitSettings)) {
            SystemReader.setInstance(new GitSettings(SystemReader.getInstance()));
        }
    }

    /** JGit goes by Java's {@code user.home}, and Git by these variables. */
    @Override
    public FileBasedConfig openUserConfig(Config parent, FS disk) {
        String named = getenv("GIT_CONFIG_GLOBAL");
        if (named != null) {
            return new UserConfig(parent, new File(named), disk);
        }
        FS home = getenv("HOME") == null ? disk : disk.newInstance().setUserHome(new File(getenv("HOME")));
        FileBasedConfig usual = super.openUserConfig(parent, home);
        return new UserConfig(usual, usual.getFile(), disk);
    }

    private static final class UserConfig extends FileBasedConfig {

        UserConfig(Config base, File file, FS disk) {
            super(base, file, disk);
        }

        /**
         * Without this setting JGit times the disk, which takes seconds and writes files in the repository and the user's
         * home. The coarsest resolution is always safe.
         */
        @Override
        public String getString(String section, String subsection, String name) {
            return section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION)
                            && name.equals(ConfigConstants.CONFIG_KEY_TIMESTAMP_RESOLUTION)
                    ? "2 seconds"
                    : super.getString(section, subsection, name);
        }
    }
}
