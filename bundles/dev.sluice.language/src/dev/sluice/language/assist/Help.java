package dev.sluice.language.assist;

/**
 * What to show of something.
 *
 * @param heading code, such as a signature
 */
public record Help(String heading, String body) {}
