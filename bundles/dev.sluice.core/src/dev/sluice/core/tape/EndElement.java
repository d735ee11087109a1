package dev.sluice.core.tape;

public record EndElement(XmlName name) implements XmlEvent {}
