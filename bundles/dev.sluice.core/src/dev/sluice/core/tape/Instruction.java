package dev.sluice.core.tape;

/** A processing instruction. */
public record Instruction(String target, String data) implements XmlEvent {}
