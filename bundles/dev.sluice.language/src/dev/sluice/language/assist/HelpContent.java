package dev.sluice.language.assist;

/**
 * The help that a hover or a proposal shows.
 *
 * @param heading code, such as a signature
 */
public record HelpContent(String heading, String body) {}
