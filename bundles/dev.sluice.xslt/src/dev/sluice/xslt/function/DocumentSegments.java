package dev.sluice.xslt.function;

import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.splitter.DocumentSplitters;
import dev.langchain4j.data.message.ChatMessage;
import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.TokenCountEstimator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The only class that touches LangChain4j, so that the library is loaded only if {@code split-document} is called. */
@NonNullByDefault({})
final class DocumentSegments {
    private static final int CHARACTERS_PER_TOKEN = 4;

    private DocumentSegments() {}

    /** @throws IllegalArgumentException if the text is blank, or a number is out of range */
    static @NonNull List<String> of(String text, int size, int overlap) {
        return DocumentSplitters.recursive(size, overlap, new ByLength()).split(Document.from(text)).stream()
                .map(TextSegment::text)
                .toList();
    }

    private static final class ByLength implements TokenCountEstimator {
        @Override
        public int estimateTokenCountInText(String text) {
            return text.length() / CHARACTERS_PER_TOKEN;
        }

        @Override
        public int estimateTokenCountInMessage(ChatMessage message) {
            throw new UnsupportedOperationException("Splitters measure only text");
        }

        @Override
        public int estimateTokenCountInMessages(Iterable<ChatMessage> messages) {
            throw new UnsupportedOperationException("Splitters measure only text");
        }
    }
}
