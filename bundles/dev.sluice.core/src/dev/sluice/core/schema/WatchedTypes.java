package dev.sluice.core.schema;

import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.XercesParsers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Vector;
import org.apache.xerces.impl.Constants;
import org.apache.xerces.impl.dv.InvalidDatatypeFacetException;
import org.apache.xerces.impl.dv.ValidationContext;
import org.apache.xerces.impl.dv.XSFacets;
import org.apache.xerces.impl.dv.XSSimpleType;
import org.apache.xerces.impl.dv.xs.SchemaDVFactoryImpl;
import org.apache.xerces.impl.dv.xs.XSSimpleTypeDecl;
import org.apache.xerces.impl.xpath.regex.RegularExpression;
import org.apache.xerces.parsers.SAXParser;
import org.apache.xerces.xs.XSObjectList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Makes a schema's simple types as Xerces does, but with patterns that can be stopped, since one may backtrack for ever. */
@NonNullByDefault({})
final class WatchedTypes extends SchemaDVFactoryImpl {

    /** The property of a schema factory that takes this. */
    static final String PROPERTY = Constants.XERCES_PROPERTY_PREFIX + Constants.SCHEMA_DV_FACTORY_PROPERTY;

    /** Xerces has no other way to a type's compiled patterns. */
    private static final VarHandle PATTERNS = patternsField();

    private final List<SchemaCompiler.SchemaText> texts;

    /** @param texts the schema files that the types come from */
    WatchedTypes(List<SchemaCompiler.SchemaText> texts) {
        this.texts = texts;
    }

    private static VarHandle patternsField() {
        try {
            return MethodHandles.privateLookupIn(XSSimpleTypeDecl.class, MethodHandles.lookup())
                    .findVarHandle(XSSimpleTypeDecl.class, "fPattern", Vector.class);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This is not the Xerces that Stroom has", e);
        }
    }

    @Override
    public XSSimpleType createTypeRestriction(
            String name, String namespace, short finalSet, XSSimpleType base, XSObjectList annotations) {
        return new XSSimpleTypeDecl((XSSimpleTypeDecl) base, name, namespace, finalSet, false, annotations) {
            @Override
            public void applyFacets(XSFacets facets, short present, short fixed, ValidationContext context)
                    throws InvalidDatatypeFacetException {
                super.applyFacets(facets, present, fixed, context);
                if ((present & FACET_PATTERN) != 0) {
                    // The type's own pattern comes before those that it inherits.
                    ((Vector<RegularExpression>) PATTERNS.get(this)).set(0, new WatchedPattern(facets.pattern));
                }
            }
        };
    }

    /**
     * The place of the first {@code pattern} facet that is part of a type's pattern. Xerces joins all of a type's
     * facets into one pattern.
     */
    private Optional<SourceLocation> placeOf(String pattern) {
        List<SourceLocation> found = new ArrayList<>();
        for (SchemaCompiler.SchemaText text : texts) {
            SAXParser parser = XercesParsers.parserWithDoctype();
            parser.setContentHandler(new DefaultHandler() {
                private Locator locator;

                @Override
                public void setDocumentLocator(Locator given) {
                    locator = given;
                }

                @Override
                public void startElement(String uri, String local, String qualified, Attributes attributes) {
                    if (local.equals("pattern")
                            && ("|" + pattern + "|").contains("|" + attributes.getValue("value") + "|")) {
                        found.add(text.place().at(locator.getLineNumber(), 0));
                    }
                }
            });
            try {
                parser.parse(new InputSource(new ByteArrayInputStream(text.bytes())));
            } catch (SAXException | IOException missingImport) {
                // No type has come from it.
            }
        }
        return found.stream().findFirst();
    }

    private final class WatchedPattern extends RegularExpression {
        private static final long serialVersionUID = 1;
        private static final String SCHEMA_SYNTAX = "X";

        WatchedPattern(String pattern) {
            super(pattern, SCHEMA_SYNTAX);
        }

        @Override
        public boolean matches(String value) {
            try {
                return matches(new WatchedCharacters(value));
            } catch (WorkCancelled stop) {
                throw placeOf(getPattern()).map(stop::orAt).orElse(stop);
            }
        }
    }
}
