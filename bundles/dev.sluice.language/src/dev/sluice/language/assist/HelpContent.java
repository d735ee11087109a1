package dev.sluice.language.assist;

/**
 * What to show of something.
 *
 * @param heading code, such as a signature
 */
public record HelpContent(String heading, String body) {}
