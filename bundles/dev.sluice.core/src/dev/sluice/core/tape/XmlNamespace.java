package dev.sluice.core.tape;

/** A namespace declaration. The prefix is empty for the default namespace. */
public record XmlNamespace(String prefix, String uri) {}
