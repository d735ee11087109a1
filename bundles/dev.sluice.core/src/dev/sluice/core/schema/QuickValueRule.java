package dev.sluice.core.schema;

import org.apache.xerces.impl.dv.InvalidDatatypeValueException;
import org.apache.xerces.impl.dv.ValidatedInfo;
import org.apache.xerces.impl.dv.XSSimpleType;
import org.apache.xerces.impl.validation.ValidationState;
import org.apache.xerces.impl.xs.SchemaGrammar;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Xerces's check of one simple type, with a memory of the values that it has lately allowed. */
@NonNullByDefault({})
final class QuickValueRule {
    private static final int REMEMBERED = 512;
    private static final int LONGEST_REMEMBERED = 100;

    private final XSSimpleType type;
    private final boolean anyText;
    private final String[] allowed = new String[REMEMBERED];
    private final ValidatedInfo unused = new ValidatedInfo();
    private final ValidationState nowhere = new Nowhere();
    private boolean needsDocument;

    QuickValueRule(XSSimpleType type) {
        this.type = type;
        anyText = type == SchemaGrammar.SG_SchemaNS.getGlobalTypeDecl("string");
    }

    /**
     * Whether a value is certainly valid. It is false if validity depends on the rest of the document, as for an ID or
     * a qualified name.
     */
    boolean allows(String value) {
        if (anyText) {
            return true;
        }
        int slot = value.hashCode() & (REMEMBERED - 1);
        if (value.equals(allowed[slot])) {
            return true;
        }
        try {
            type.validate(value, nowhere, unused);
        } catch (InvalidDatatypeValueException refused) {
            return false;
        }
        if (!needsDocument && value.length() <= LONGEST_REMEMBERED) {
            allowed[slot] = value;
        }
        return !needsDocument;
    }

    /** A validation context that only notes whether it was consulted. */
    private final class Nowhere extends ValidationState {
        @Override
        public boolean isEntityUnparsed(String name) {
            needsDocument = true;
            return false;
        }

        @Override
        public void addId(String name) {
            needsDocument = true;
        }

        @Override
        public void addIdRef(String name) {
            needsDocument = true;
        }

        @Override
        public String getURI(String prefix) {
            needsDocument = true;
            return null;
        }
    }
}
