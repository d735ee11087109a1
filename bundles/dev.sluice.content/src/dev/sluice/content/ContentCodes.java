package dev.sluice.content;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics about packs, documents and stream zips. */
public final class ContentCodes {
    public static final DiagnosticCode PACK_UNREADABLE = new DiagnosticCode(
            "pack-unreadable",
            "A folder or zip holds no Stroom documents, or holds them in the form used before Stroom 6.",
            "Export the content again from a current Stroom.");
    public static final DiagnosticCode DOCUMENT_MISSING = new DiagnosticCode(
            "document-missing",
            "A document that the run needs is in neither the content nor a library.",
            "Add the document, or add the pack that holds it as a library.");
    public static final DiagnosticCode DOCUMENT_UNREADABLE = new DiagnosticCode(
            "document-unreadable",
            "A file of a document cannot be read: it has Git's conflict markers, does not parse, or is a symbolic link. Sluice"
                    + " will not run, rewrite or pack that document.",
            "Mend the file at the place given. Put a copy of its target in the place of a link.");
    public static final DiagnosticCode ZIP_REFUSED = new DiagnosticCode(
            "zip-refused",
            "Stroom would reject this stream zip.",
            "Give each part one data file, and at most one file each of headers, context and manifest.");
    public static final DiagnosticCode PACK_DANGLING_REFERENCE = new DiagnosticCode(
            "pack-dangling-reference",
            "A parent, property, loader or import names a UUID that is in neither the pack nor a library.",
            "Add the document, or make sure that the server has it.");
    public static final DiagnosticCode PACK_DUPLICATE_UUID = new DiagnosticCode(
            "pack-duplicate-uuid",
            "Two documents share a UUID, so only the last one read is kept.",
            "Give the copy a new UUID.");
    public static final DiagnosticCode PACK_DUPLICATE_NAME = new DiagnosticCode(
            "pack-duplicate-name",
            "Stylesheets, dictionaries or feeds share a name by which one of them is looked up.",
            "Rename one of them.");
    public static final DiagnosticCode PACK_DOCUMENT_INCOMPLETE = new DiagnosticCode(
            "pack-document-incomplete",
            "A document lacks a file or field without which Stroom will not import it.",
            "Export from Sluice, which fills in what it can.");
    public static final DiagnosticCode PACK_IDENTITY_MISMATCH = new DiagnosticCode(
            "pack-identity-mismatch",
            "A document's .node, .meta and file names disagree about what it is, so Stroom may not find its body.",
            "Export from Sluice, which makes them agree.");
    public static final DiagnosticCode PACK_STRAY_DIRECTORY = new DiagnosticCode(
            "pack-stray-directory",
            "A directory in a V2 pack is no Stroom folder, and Stroom's import stops there.",
            "Move it out of the pack's root.");
    public static final DiagnosticCode PACK_SEVERAL_ROOTS = new DiagnosticCode(
            "pack-several-roots",
            "Documents lie outside a V2 pack's root, or V1 and V2 layouts are mixed, so Stroom imports only some.",
            "Import one pack at a time.");
    public static final DiagnosticCode PACK_UNKNOWN_TYPE = new DiagnosticCode(
            "pack-unknown-type",
            "A document has a type that Stroom may not know. It is skipped in a V1 pack, and stops the import of a V2"
                    + " pack.",
            "Check that the server has this type, or leave the document out.");
    public static final DiagnosticCode PIPELINE_BODY_UNREADABLE = new DiagnosticCode(
            "pipeline-body-unreadable",
            "A pipeline's body is missing or does not parse, and Stroom silently takes it to be empty.",
            "Mend the file.");
    public static final DiagnosticCode PIPELINE_TWO_BODIES = new DiagnosticCode(
            "pipeline-two-bodies",
            "A pipeline has both an XML and a JSON body. Only the XML one counts.",
            "Delete the stale one.");
    public static final DiagnosticCode BODY_NOT_UTF8 = new DiagnosticCode(
            "body-not-utf8",
            "A document's body is not UTF-8, or declares another encoding, so Stroom garbles all but ASCII.",
            "Save it as UTF-8, and declare that.");
    public static final DiagnosticCode EXPORT_LOSES_DETAIL = new DiagnosticCode(
            "export-loses-detail",
            "The V1 pack format, which every Stroom 7 imports, cannot hold some detail of the content.",
            "Export as V2 for Stroom 7.11 or later, which loses nothing.");
    public static final DiagnosticCode ZIP_STREAMS_JOINED = new DiagnosticCode(
            "zip-streams-joined",
            "A zip holds several downloaded streams, which run as one: they share counts, put values and the output's"
                    + " root.",
            "Run each stream by itself. To pick one out of a download, give its id as --stream-id or streamId.");
    public static final DiagnosticCode ZIP_MANIFEST_UNUSED = new DiagnosticCode(
            "zip-manifest-unused",
            "A part of a zip has a manifest but no header file, and Stroom then ignores the manifest.",
            "Add a header file, even an empty one.");

    private ContentCodes() {}
}
