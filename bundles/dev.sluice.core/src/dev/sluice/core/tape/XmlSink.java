package dev.sluice.core.tape;

/** Receives XML events. */
@FunctionalInterface
public interface XmlSink {
    XmlSink DISCARD = _ -> {};

    void accept(XmlEvent event);
}
