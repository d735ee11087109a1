package dev.sluice.xslt.trace;

/**
 * How a node, or a piece of its text, came to be.
 *
 * @param stop the index of the debugger's last stop before it was written
 */
public record WrittenNode(StylesheetElement writer, ValueSources sources, int stop) {}
