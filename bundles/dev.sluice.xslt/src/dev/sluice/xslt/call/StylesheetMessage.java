package dev.sluice.xslt.call;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.xslt.fault.FunctionCodes;

/** A message whose text is the stylesheet's own, and so is never changed, even to hide a password. */
public final class StylesheetMessage {
    private StylesheetMessage() {}

    public static Diagnostic of(Severity severity, String text) {
        return text.isEmpty()
                ? FunctionCodes.EMPTY_MESSAGE.at(severity, "The stylesheet logged a message with no text.")
                : FunctionCodes.STYLESHEET_MESSAGE.at(severity, text).withMessage(text);
    }
}
