package dev.sluice.core.tape;

/** A processing instruction. */
public record ProcessingInstruction(String target, String data) implements XmlEvent {}
