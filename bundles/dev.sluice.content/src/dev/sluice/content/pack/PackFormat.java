package dev.sluice.content.pack;

/** The layouts in which Sluice exports. */
public enum PackFormat {
    /** Plain directories and XML pipelines, which Stroom 7.0 to 7.13 all import. */
    V1,
    /** Folders with identities and JSON pipelines, for Stroom 7.11 on and for Git repositories. */
    V2
}
