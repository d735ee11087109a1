package dev.sluice.core.tape;

public record EndElement(Name name) implements XmlEvent {}
