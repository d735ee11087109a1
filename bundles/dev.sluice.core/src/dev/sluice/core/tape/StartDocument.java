package dev.sluice.core.tape;

public record StartDocument() implements XmlEvent {}
