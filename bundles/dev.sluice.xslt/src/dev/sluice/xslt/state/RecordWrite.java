package dev.sluice.xslt.state;

/**
 * How a stylesheet has started a record of its output.
 *
 * @param stylesheet the UUID of the main module
 * @param copied whether the record's element is only a copy of another
 */
public record RecordWrite(String stylesheet, OutputTemplate template, boolean copied) {}
