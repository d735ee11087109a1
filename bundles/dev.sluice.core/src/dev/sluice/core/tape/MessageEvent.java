package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.Diagnostic;

/** A diagnostic, at the point among the XML events where it arose. */
public record MessageEvent(Diagnostic diagnostic) implements TapeEvent {}
