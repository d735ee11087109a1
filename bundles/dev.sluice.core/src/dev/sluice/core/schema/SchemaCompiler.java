package dev.sluice.core.schema;

import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.XercesParsers;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.apache.xerces.dom.DOMInputImpl;
import org.apache.xerces.impl.dv.InvalidDatatypeValueException;
import org.apache.xerces.impl.dv.ValidatedInfo;
import org.apache.xerces.impl.dv.XSSimpleType;
import org.apache.xerces.impl.validation.ValidationState;
import org.apache.xerces.impl.xs.SchemaGrammar;
import org.apache.xerces.jaxp.validation.XMLSchemaFactory;
import org.apache.xerces.jaxp.validation.XSGrammarPoolContainer;
import org.apache.xerces.xni.grammars.XMLGrammarDescription;
import org.apache.xerces.xni.grammars.XSGrammar;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXException;

/** Compiles schemas from memory. Nothing is ever fetched. */
public final class SchemaCompiler {
    /** The text of one schema file. */
    public record SchemaText(String systemId, byte[] bytes, SourceLocation place) {
        public SchemaText(String systemId, byte[] bytes) {
            this(systemId, bytes, SourceLocation.inFile(systemId));
        }
    }

    /** Finds what a schema imports or includes. */
    @FunctionalInterface
    public interface Resolver {
        Optional<SchemaText> find(@Nullable String namespace, @Nullable String location);
    }

    private SchemaCompiler() {}

    /** The result is immutable, and may be shared between threads. Its patterns heed the {@link CurrentCancellation}. */
    public static Schema compile(List<SchemaText> texts, Resolver resolver) throws SAXException {
        SchemaFactory factory = new XMLSchemaFactory();
        factory.setProperty(XercesParsers.LIMITS, XercesParsers.limits());
        List<SchemaText> read = new CopyOnWriteArrayList<>(texts);
        factory.setProperty(WatchedTypes.PROPERTY, new WatchedTypes(read));
        factory.setResourceResolver((_, namespace, _, location, _) -> {
            // An answer of null would make Xerces open the location itself.
            SchemaText text =
                    resolver.find(namespace, location).orElse(new SchemaText(String.valueOf(location), new byte[0]));
            read.add(text);
            return new DOMInputImpl(null, text.systemId(), null, new ByteArrayInputStream(text.bytes()), null);
        });
        return factory.newSchema(texts.stream()
                .map(text -> new StreamSource(new ByteArrayInputStream(text.bytes()), text.systemId()))
                .toArray(Source[]::new));
    }

    public static XSModel modelOf(Schema compiled) {
        XSGrammar[] grammars = grammarsOf(compiled).toArray(XSGrammar[]::new);
        return grammars[0].toXSModel(grammars);
    }

    static Stream<SchemaGrammar> grammarsOf(Schema compiled) {
        return Stream.of(((XSGrammarPoolContainer) compiled)
                        .getGrammarPool()
                        .retrieveInitialGrammarSet(XMLGrammarDescription.XML_SCHEMA))
                .map(SchemaGrammar.class::cast);
    }

    /**
     * Says why a value is not of a type, if it is not.
     *
     * @param owner what the message is to call the element or attribute
     */
    public static Optional<String> check(XSSimpleTypeDefinition type, String value, String owner) {
        ValidationState context = new ValidationState();
        context.setExtraChecking(false);
        try {
            ((XSSimpleType) type).validate(value, context, new ValidatedInfo());
            return Optional.empty();
        } catch (InvalidDatatypeValueException e) {
            return Optional.of(ViolationWording.ofValue(
                    new XercesFault(
                            e.getKey(),
                            Stream.of(e.getArgs()).map(String::valueOf).toList(),
                            e::getMessage),
                    owner));
        }
    }
}
