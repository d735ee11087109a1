package dev.sluice.language.schema;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.schema.SchemaCompiler;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSMultiValueFacet;
import org.apache.xerces.xs.XSSimpleTypeDefinition;

/** What a schema says of a simple value. */
public record ValueModel(XSSimpleTypeDefinition type) {
    private static final int MOST_LISTED = 30;

    /** The allowed values, if they can be listed. */
    public List<String> choices() {
        return type.getBuiltInKind() == XSConstants.BOOLEAN_DT
                ? List.of("true", "false")
                : ElementModel.itemsOf(type.getLexicalEnumeration(), String.class)
                        .toList();
    }

    /** The schema's documentation of one choice. */
    public String helpOf(String choice) {
        return ElementModel.itemsOf(type.getMultiValueFacets(), XSMultiValueFacet.class)
                .filter(facet -> facet.getFacetKind() == XSSimpleTypeDefinition.FACET_ENUMERATION)
                .map(facet -> ElementModel.documentationOf(Stream.of(choices().indexOf(choice))
                        .map(facet.getAnnotations()::item)
                        .filter(Objects::nonNull)
                        .toList()))
                .collect(joining());
    }

    String help() {
        return ElementModel.documentationOf(type.getAnnotations());
    }

    public String description() {
        return choices().isEmpty()
                ? "Its type is " + (type.getAnonymous() ? type.getBaseType() : type).getName() + "."
                : "It is " + MessageText.choices(choices(), MOST_LISTED) + ".";
    }

    /** @param owner what the message is to call the element or attribute */
    public Optional<String> faultIn(String value, String owner) {
        return SchemaCompiler.check(type, value, owner);
    }
}
