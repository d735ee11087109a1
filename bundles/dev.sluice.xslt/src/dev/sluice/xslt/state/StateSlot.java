package dev.sluice.xslt.state;

/** Names one piece of state that a record can set and later records can read. */
public record StateSlot(Kind kind, String name) {
    public enum Kind {
        /** Of {@code put} and {@code get}. */
        VARIABLE("put"),
        /** Of {@code add-meta}. It lasts until the part ends. */
        HEADER("header"),
        /** An element's count of events, under the element's id. */
        COUNTER("event-id");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }
}
