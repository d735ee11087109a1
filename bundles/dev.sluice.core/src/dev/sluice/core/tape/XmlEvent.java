package dev.sluice.core.tape;

/** What pipeline elements pass to each other. As in Stroom, there are no comments and no CDATA boundaries. */
public sealed interface XmlEvent extends TapeEvent
        permits StartDocument, EndDocument, StartElement, EndElement, TextEvent, ProcessingInstruction {}
