package dev.sluice.content;

import java.util.List;

/** A kind of document. One that Sluice does not interpret is carried unchanged. */
public record DocumentType(String name) {
    public static final DocumentType XSLT = new DocumentType("XSLT");
    public static final DocumentType TEXT_CONVERTER = new DocumentType("TextConverter");
    public static final DocumentType PIPELINE = new DocumentType("Pipeline");
    public static final DocumentType DICTIONARY = new DocumentType("Dictionary");
    public static final DocumentType XML_SCHEMA = new DocumentType("XMLSchema");
    public static final DocumentType FEED = new DocumentType("Feed");
    public static final DocumentType PROCESSOR_FILTER = new DocumentType("ProcessorFilter");
    public static final DocumentType FOLDER = new DocumentType("Folder");
    static final DocumentType GIT_REPO = new DocumentType("GitRepo");

    /** Whether Sluice reads and edits documents of this type, and so knows what their files must hold. */
    public boolean isInterpreted() {
        return equals(FEED) || !bodySuffixes().isEmpty();
    }

    public boolean isFolder() {
        return equals(FOLDER) || equals(GIT_REPO);
    }

    /** The endings that its body's file may have, the one that wins first. */
    public List<String> bodySuffixes() {
        return switch (name) {
            case "XSLT" -> List.of(".xsl");
            case "TextConverter" -> List.of(".xml");
            case "Pipeline" -> List.of(".xml", ".json");
            case "Dictionary" -> List.of(".txt");
            case "XMLSchema" -> List.of(".xsd");
            default -> List.of();
        };
    }

    @Override
    public String toString() {
        return name;
    }
}
