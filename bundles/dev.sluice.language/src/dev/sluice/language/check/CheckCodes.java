package dev.sluice.language.check;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics that only a check raises. Checks also raise many codes that belong to runs. */
public final class CheckCodes {
    public static final DiagnosticCode OUTPUT_FORBIDDEN = new DiagnosticCode(
            "output-forbidden",
            "A stylesheet has a literal element, attribute or value that the schema refuses there, or lacks one that it needs. Each record that takes this path will be dropped. It is an ERROR if a pipeline validates this very output against the schema that the stylesheet names.",
            "Change it, or move it to where the schema allows it.");
    public static final DiagnosticCode FIELD_ABSENT = new DiagnosticCode(
            "field-absent",
            "A stylesheet asks for a field, element or attribute that no record of the sample has there.",
            "Check its spelling, add a record that has it, or put the comment (: optional :) in the expression.");
    public static final DiagnosticCode INPUT_NAMESPACE = new DiagnosticCode(
            "input-namespace",
            "A stylesheet looks for its input's elements in another namespace than they are in, so it finds none.",
            "Set xpath-default-namespace.");
    public static final DiagnosticCode UNUSED = new DiagnosticCode(
            "declaration-unused",
            "Nothing uses a variable, a named template, a function or a splitter's var.",
            "Remove it, or use it.");

    private CheckCodes() {}
}
