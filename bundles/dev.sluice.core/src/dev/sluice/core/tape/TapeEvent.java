package dev.sluice.core.tape;

/**
 * One entry of a {@link Tape}. Which records Stroom drops depends on the order of XML events and messages, so both
 * travel in one sequence. Events are immutable, and may be kept or passed between threads.
 */
public sealed interface TapeEvent permits XmlEvent, MessageEvent, RecordMark, RawSpan {}
