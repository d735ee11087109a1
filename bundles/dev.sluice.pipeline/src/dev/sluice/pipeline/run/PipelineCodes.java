package dev.sluice.pipeline.run;

import dev.sluice.content.SchemaSet;
import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics of assembling and running a pipeline, and of its filters, writers and appenders. */
public final class PipelineCodes {
    public static final DiagnosticCode PIPELINE_REFUSED = new DiagnosticCode(
            "pipeline-refused",
            "A pipeline cannot be built: an element's type is unknown, a link is impossible, or a property has the"
                    + " wrong kind of value.",
            "Mend the pipeline, or the parent from which it inherits the fault.");
    public static final DiagnosticCode SETTING_INVALID = new DiagnosticCode(
            "setting-invalid",
            "An element cannot work as its properties are set.",
            "Set the property that the message names.");
    public static final DiagnosticCode NAME_PATTERN = new DiagnosticCode(
            "name-pattern",
            "An element's name pattern finds no document, or several.",
            "Check the feed's name against the documents' names.");
    public static final DiagnosticCode BATCH_TOO_LARGE = new DiagnosticCode(
            "batch-too-large",
            "An XSLT filter was given a document of over a million elements, which ends the part.",
            "Put a SplitFilter before it, or lower splitCount.");
    public static final DiagnosticCode SCHEMA_INVALID = new DiagnosticCode(
            "schema-invalid",
            "A record breaks its schema. Under a RecordOutputFilter an ERROR drops it.",
            "Change the stylesheet to write what the schema expects, or to leave the element out when it has no"
                    + " value.");
    public static final DiagnosticCode SCHEMA_CHOICE = new DiagnosticCode(
            "schema-choice",
            "No schema could be chosen or loaded for the output, or the chosen one is deprecated.",
            "Give the root an xsi:schemaLocation that names a schema which the filter allows.");
    /** Its id was released, so {@code sluice explain} answers for it. */
    public static final DiagnosticCode SCHEMA_STAND_IN = new DiagnosticCode(
            "schema-stand-in",
            "Nothing logs this now: each built-in event schema gives the server's verdict.",
            "Nothing.");

    public static final DiagnosticCode WRITE_FAILED = new DiagnosticCode(
            "write-failed",
            "A writer or appender could not write a record, which is lost.",
            "Mend what the message names.");
    public static final DiagnosticCode ELEMENT_STOOD_IN = new DiagnosticCode(
            "element-stood-in",
            "An element needs a server or the file system, so Sluice only passes its events on, or keeps its bytes"
                    + " with the other outputs.",
            "Nothing. On a server it does its real work.");
    public static final DiagnosticCode NOTHING_WRITTEN = new DiagnosticCode(
            "nothing-written", "The run read records and wrote none.", "Step through a record to see where it ends.");
    public static final DiagnosticCode WRONG_RECORD_DROPPED = new DiagnosticCode(
            "wrong-record-dropped",
            "An error is tied to no record: it drops whichever reaches a RecordOutputFilter next, even one from"
                    + " another record, part or branch.",
            "Set splitCount to 1, and give each faulty record an event of its own to lose.");
    public static final DiagnosticCode INVALID_RECORD_KEPT = new DiagnosticCode(
            "invalid-record-kept",
            "A schema fault that shows only at a record's end tag, such as a missing last child, comes too late. The"
                    + " invalid record is kept, and the next is dropped.",
            "Make the stylesheet always write the last child, or log an error itself when it cannot.");
    public static final DiagnosticCode FATAL_DROPS_REST = new DiagnosticCode(
            "fatal-drops-rest",
            "A FATAL that stops nothing still drops every later record of its part.",
            "Log an ERROR to drop just one record.");
    public static final DiagnosticCode ERRORS_NOT_FILTERED = new DiagnosticCode(
            "errors-not-filtered",
            "Records with errors were written, because there is no RecordOutputFilter, or another one cleared the"
                    + " error first.",
            "Use one RecordOutputFilter, before any fork.");
    public static final DiagnosticCode BATCH_LOST = new DiagnosticCode(
            "batch-lost",
            "A failure ended the part while good records were waiting in a batch, or unread.",
            "Mend the failure. A lower splitCount loses fewer of the records before it.");
    public static final DiagnosticCode NO_ROOT_WRAPPER = new DiagnosticCode(
            "no-root-wrapper",
            "Records are the children of a root. Bare text is lost, and so is a root that has no children or is not"
                    + " the first.",
            "Wrap the records in one root element.");
    public static final DiagnosticCode RECORD_NAMESPACE_LOST = new DiagnosticCode(
            "record-namespace-lost",
            "A RecordOutputFilter discards the namespace declarations on a record's own start tag.",
            "Declare the namespace on the root.");
    public static final DiagnosticCode FIRST_ROOT_WINS = new DiagnosticCode(
            "first-root-wins",
            "The first root element serves the whole stream, so whatever is different on a later one is lost.",
            "Keep data that varies off the root.");
    public static final DiagnosticCode ROOT_PREFIX_UNCLOSED = new DiagnosticCode(
            "root-prefix-unclosed",
            "XMLWriter closes the root without its prefix, so the output is not well-formed.",
            "Use a default namespace for the root.");
    public static final DiagnosticCode INSTRUCTION_ERASES_OUTPUT = new DiagnosticCode(
            "instruction-erases-output",
            "A processing instruction, or disable-output-escaping, makes XMLWriter forget what it has of the record or"
                    + " of the header.",
            "Remove it.");
    public static final DiagnosticCode WRITER_LEFT_OPEN = new DiagnosticCode(
            "writer-left-open",
            "A part ended with elements still open in the XMLWriter, so later parts are garbled or not written.",
            "Put a stylesheet and a RecordOutputFilter before the writer.");
    public static final DiagnosticCode SPLIT_DROPS_CONTENT = new DiagnosticCode(
            "split-drops-content",
            "A SplitFilter silently drops text and elements that lie outside its records.",
            "Change splitDepth.");
    public static final DiagnosticCode SPLIT_AFTER_SPLIT = new DiagnosticCode(
            "split-after-split",
            "A SplitFilter that gets another document after a short batch sends its records without a root, which"
                    + " corrupts the output.",
            "Give it a splitCount of 1.");
    public static final DiagnosticCode SCHEMA_NOT_APPLIED = new DiagnosticCode(
            "schema-not-applied",
            "The schema is chosen once, at the stream's first root. If that fails nothing is validated, and a later"
                    + " root cannot choose another.",
            "Write one correct xsi:schemaLocation on every root.");
    public static final DiagnosticCode SCHEMA_BY_NAMESPACE = new DiagnosticCode(
            "schema-by-namespace",
            "The output's schema location matches no schema, so one of its namespace was taken, perhaps of another"
                    + " version.",
            "Use a location that is exactly a schema's system id. " + SchemaSet.HOW_TO_ADD);
    public static final DiagnosticCode XSLT_PASSES_THROUGH = new DiagnosticCode(
            "xslt-passes-through",
            "A filter's name pattern finds no stylesheet and it has no other, so its input passes on untranslated.",
            "Check the feed's name.");
    public static final DiagnosticCode FIELD_NAME_MISSED = new DiagnosticCode(
            "field-name-missed",
            "A stylesheet asks for a field that no record has, though the input has that name in another spelling, or"
                    + " as a value.",
            "Match the heading's case and quotes, and have the splitter skip any title above it.");

    public static final DiagnosticCode ENCODING_MISMATCH = new DiagnosticCode(
            "encoding-mismatch",
            "A writer's encoding turned characters into ?, or is not the one that its XML declaration or header is in.",
            "Use UTF-8.");
    public static final DiagnosticCode NUL_DISABLES_ESCAPING = new DiagnosticCode(
            "nul-disables-escaping",
            "U+0000 switches off XMLWriter's escaping for the rest of its value, so data can become markup.",
            "Set the writer's preventEscapeSwitching.");
    public static final DiagnosticCode TEXT_WRITER_CUTS_TEXT = new DiagnosticCode(
            "text-writer-cuts-text",
            "A TextWriter that is fed straight from an XML parser loses part of its text.",
            "Put a stylesheet between them.");
    public static final DiagnosticCode JSON_VALUE_LOST = new DiagnosticCode(
            "json-value-lost",
            "JSONWriter leaves out a value that is empty or lacks its key, and writes a number unchecked.",
            "Write a null element for an empty value, give each member a key, and write a string for what may be no"
                    + " number.");
    public static final DiagnosticCode MERGE_UNBALANCED = new DiagnosticCode(
            "merge-unbalanced",
            "A MergeFilter gives several roots if mergeDepth is unset, and nests the later parts of a stream inside"
                    + " the first.",
            "Set mergeDepth, and merge only streams of one part.");
    public static final DiagnosticCode SAFE_XML_LOSES_TEXT = new DiagnosticCode(
            "safe-xml-loses-text",
            "SafeXMLFilter cuts text at 500 characters, and drops every character from U+03E8 up.",
            "Filter less of the event.");
    public static final DiagnosticCode ELEMENT_UNREACHABLE = new DiagnosticCode(
            "element-unreachable",
            "An element has no path from Source, so it never runs.",
            "Restore the link, or remove the element.");
    public static final DiagnosticCode LOG_TRUNCATED = new DiagnosticCode(
            "log-truncated",
            "A server logs only the first 1,000 messages of each severity. Later ones still drop records.",
            "Mend the commonest fault first; Sluice shows them all.");
    public static final DiagnosticCode COMBINED_SETTING_IGNORED = new DiagnosticCode(
            "combined-setting-ignored",
            "A CombinedParser ignores namePattern unless type or textConverter is set, and ignores fixInvalidChars"
                    + " after a reader.",
            "Use a specific parser.");

    private PipelineCodes() {}
}
