package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.Position;

/**
 * The raw text of the element whose end tag comes next. Parsers give one for each record and its ancestors.
 *
 * @param start the offset of its first character in the text that the parser read
 * @param end the offset just past its last character
 * @param from the start as Stroom's location functions give it, which is less exact
 * @param to the end, likewise
 */
public record RawSpan(long start, long end, Position from, Position to) implements TapeEvent {}
