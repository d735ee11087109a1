package dev.sluice.xslt.function;

import dev.sluice.core.StroomVersion;
import java.util.List;

/** The functions that Stroom has gained since the recorded commit. They are known from its source, and no result is recorded. */
final class LaterFunctions {
    static final List<StroomFunction> ALL = List.of(
            StroomFunction.named("ask-ai")
                    .takes("model")
                    .takes("message")
                    .mayTake("systemPrompt")
                    .effect(FunctionEffect.EXTERNAL)
                    .help("The answer of one of the server's chat models, which is given by its name or UUID.")
                    .since(StroomVersion.of(7, 14))
                    .notRunnable(),
            StroomFunction.named("random-integer")
                    .takes("upperBound", ValueType.INTEGER)
                    .gives(ValueType.OPTIONAL_INTEGER)
                    .effect(FunctionEffect.EXTERNAL)
                    .help("A random whole number from 0 up to, but not including, the bound.")
                    .after(7, 14)
                    .notRunnable(),
            StroomFunction.named("send-email")
                    .takes("to")
                    .takes("subject")
                    .takes("body")
                    .mayTake("cc", ValueType.STRING)
                    .mayTake("bcc", ValueType.STRING)
                    .gives(ValueType.NONE)
                    .effect(FunctionEffect.EXTERNAL)
                    .help("Sends an email from the server. Semicolons separate the addresses.")
                    .after(7, 14)
                    .notRunnable(),
            StroomFunction.named("shannon-entropy")
                    .takes("value", ValueType.OPTIONAL_STRING)
                    .gives(ValueType.OPTIONAL_DOUBLE)
                    .help("How unpredictable the characters of a text are, in bits for each.")
                    .after(7, 14)
                    .notRunnable());

    private LaterFunctions() {}
}
