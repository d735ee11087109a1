package dev.sluice.parsers.xml;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.parsers.Parser;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.splitter.DataSplitter;
import java.util.Optional;

/** Makes the parser that a text converter describes. */
public final class ConverterCompiler {
    private ConverterCompiler() {}

    public static boolean isFragmentWrapper(Document converter) {
        return converter.field("converterType").equals(Optional.of("XML_FRAGMENT"));
    }

    /** Stroom takes any text without {@code <dataSplitter} for a fragment wrapper, whatever its type. */
    public static boolean isSplitter(Document converter) {
        return !isFragmentWrapper(converter) && converter.text().contains("<dataSplitter");
    }

    /** @param firstRecordAtStart whether a wrapper's first record is located at 1:1, as everywhere but in a {@code DSParser} */
    public static Parser load(Document converter, boolean firstRecordAtStart) throws Refusal {
        if (isSplitter(converter)) {
            return DataSplitter.load(converter);
        }
        if (converter.text().isBlank()) {
            throw new Refusal(ParserCodes.CONVERTER_INVALID
                    .fatal(converter + " is empty.")
                    .at(converter.place()));
        }
        return new FragmentParser(converter, firstRecordAtStart);
    }
}
