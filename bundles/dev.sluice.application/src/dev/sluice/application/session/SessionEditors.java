package dev.sluice.application.session;

import dev.sluice.content.Document;
import dev.sluice.language.SampleFacts;
import java.nio.file.Path;

/** What a session asks of the editors. It is called on the session's thread. */
public interface SessionEditors {

    /** Brings a document into sight, and leaves the focus where it is. */
    void reveal(Path project, Document code);

    /**
     * Hands over what the sample shows, for completion and checks.
     *
     * @param sampleChanged false if only the current record has changed, on which no check depends
     */
    void learn(Path project, SampleFacts facts, boolean sampleChanged);
}
