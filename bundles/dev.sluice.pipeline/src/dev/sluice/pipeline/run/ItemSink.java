package dev.sluice.pipeline.run;

/** Receives what a writer makes: a header and a footer for each output, and a series of items. */
public interface ItemSink {
    void frame(byte[] header, byte[] footer);

    /** All or some of an item. */
    void write(byte[] bytes);

    void endItem();
}
