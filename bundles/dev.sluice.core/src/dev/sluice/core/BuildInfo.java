package dev.sluice.core;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.jar.Manifest;

/** Which build of Sluice this is. */
public final class BuildInfo {
    private static final String VERSION = readVersion();

    private BuildInfo() {}

    /** The version, such as {@code 0.1.0}. */
    public static String version() {
        return VERSION.replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
    }

    /** The version with the time of the build. Caches are keyed by it, so their formats need never be migrated. */
    public static String stamp() {
        return VERSION;
    }

    /** This bundle's own manifest lies at the root of its class file's path, in a jar and under OSGi alike. */
    private static String readVersion() {
        String classFile = String.valueOf(BuildInfo.class.getResource(BuildInfo.class.getSimpleName() + ".class"));
        String root = classFile.substring(0, classFile.length() - (BuildInfo.class.getName() + ".class").length());
        try (InputStream manifest =
                URI.create(root + "META-INF/MANIFEST.MF").toURL().openStream()) {
            return new Manifest(manifest).getMainAttributes().getValue("Bundle-Version");
        } catch (IOException notPackaged) {
            return "unpackaged";
        }
    }
}
