package dev.sluice.core.schema;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.apache.xerces.dom.DOMInputImpl;
import org.apache.xerces.jaxp.validation.XMLSchemaFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXException;

/** Compiles schemas from memory. Nothing is ever fetched. */
public final class Schemas {
    /** The text of one schema file. */
    public record SchemaText(String systemId, byte[] bytes) {}

    /** Finds what a schema imports or includes. */
    @FunctionalInterface
    public interface Resolver {
        Optional<SchemaText> find(@Nullable String namespace, @Nullable String location);
    }

    private Schemas() {}

    /** The result is immutable, and may be shared between threads. */
    public static Schema compile(List<SchemaText> texts, Resolver resolver) throws SAXException {
        SchemaFactory factory = new XMLSchemaFactory();
        factory.setResourceResolver((_, namespace, _, location, _) -> {
            // An answer of null would make Xerces open the location itself.
            SchemaText text =
                    resolver.find(namespace, location).orElse(new SchemaText(String.valueOf(location), new byte[0]));
            return new DOMInputImpl(null, text.systemId(), null, new ByteArrayInputStream(text.bytes()), null);
        });
        return factory.newSchema(texts.stream()
                .map(text -> new StreamSource(new ByteArrayInputStream(text.bytes()), text.systemId()))
                .toArray(Source[]::new));
    }
}
