package dev.sluice.xslt.function;

/** A function has met input on which Stroom's crashes. It ends the part, and no {@code xsl:try} can catch it. */
public final class FunctionCrash extends RuntimeException {
    FunctionCrash(String cause) {
        super(cause, null, false, false);
    }
}
