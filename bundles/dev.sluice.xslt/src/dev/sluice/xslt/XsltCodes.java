package dev.sluice.xslt;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics of compiling and running stylesheets. */
public final class XsltCodes {
    public static final DiagnosticCode COMPILE = new DiagnosticCode(
            "xslt-compile",
            "A stylesheet does not compile, so nothing runs; or, as a warning, it has something that Saxon finds"
                    + " doubtful.",
            "Mend the stylesheet at the place given. Stroom has Saxon-HE 9.9, without higher-order functions or"
                    + " xsl:evaluate.");
    public static final DiagnosticCode FAILED = new DiagnosticCode(
            "xslt-failed",
            "A stylesheet failed on some input. The rest of its batch, and of the part, is lost.",
            "Test the value before using it, or wrap the instruction in xsl:try.");
    public static final DiagnosticCode WARNING = new DiagnosticCode(
            "xslt-warning",
            "Saxon recovered from something doubtful, such as two templates that match one node equally well.",
            "See the stylesheet at the place given.");
    public static final DiagnosticCode IMPORT_REPEATED = new DiagnosticCode(
            "import-repeated",
            "In Stroom, a stylesheet does not compile if one href occurs twice anywhere among its imports and"
                    + " includes.",
            "Import it once, from the top stylesheet.");
    public static final DiagnosticCode ACCESS_REFUSED = new DiagnosticCode(
            "access-refused",
            "A stylesheet asked for a file or URL that the user has not granted. A server would have read it.",
            "Pass --allow-files with its folder, or --allow-network. In the workbench, use File > Preferences > Trust.");
    public static final DiagnosticCode OUTPUT_SETTING_IGNORED = new DiagnosticCode(
            "output-setting-ignored",
            "xsl:output has no effect in a filter, nor has indentOutput on a JSONWriter.",
            "Set the properties of an XMLWriter, or format the output afterwards.");

    private XsltCodes() {}
}
