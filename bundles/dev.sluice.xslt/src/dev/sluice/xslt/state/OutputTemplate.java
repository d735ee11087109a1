package dev.sluice.xslt.state;

import dev.sluice.core.diagnostic.SourceLocation;

/**
 * The template, or other declaration, that has written a record of the output.
 *
 * @param label such as {@code xsl:template record}, by its name or else its pattern
 * @param place just past its start tag
 */
public record OutputTemplate(String label, SourceLocation place) {}
