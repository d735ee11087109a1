package dev.sluice.core.tape;

public record EndDocument() implements XmlEvent {}
