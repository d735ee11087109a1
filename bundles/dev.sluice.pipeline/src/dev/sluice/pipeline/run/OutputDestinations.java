package dev.sluice.pipeline.run;

import java.io.IOException;
import java.io.OutputStream;

/** Where a run's appenders put their bytes. The user chooses that, never the content. */
@FunctionalInterface
public interface OutputDestinations {
    OutputDestinations DISCARD = (_, _) -> OutputStream.nullOutputStream();

    /** @param file whether a server would write this output to a file, and not to its stream store */
    OutputStream open(String appender, boolean file) throws IOException;
}
