package dev.sluice.core.xml;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SizeLimits;
import org.apache.xerces.parsers.SAXParser;
import org.apache.xerces.xni.Augmentations;
import org.apache.xerces.xni.NamespaceContext;
import org.apache.xerces.xni.QName;
import org.apache.xerces.xni.XMLAttributes;
import org.apache.xerces.xni.XMLLocator;
import org.apache.xerces.xni.parser.XMLParseException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Refuses XML that is nested so deeply that a walk over it could overflow the stack. */
@NonNullByDefault({})
final class ShallowParser extends SAXParser {

    private XMLLocator locator;
    private int depth;

    @Override
    public void startDocument(
            XMLLocator xmlLocator, String encoding, NamespaceContext namespaces, Augmentations extras) {
        locator = xmlLocator;
        depth = 0;
        super.startDocument(xmlLocator, encoding, namespaces, extras);
    }

    @Override
    public void startElement(QName element, XMLAttributes attributes, Augmentations extras) {
        if (++depth > SizeLimits.NESTING) {
            throw new XMLParseException(
                    locator,
                    "Elements are nested over " + MessageText.number(SizeLimits.NESTING)
                            + " deep, which is Sluice's limit");
        }
        super.startElement(element, attributes, extras);
    }

    @Override
    public void endElement(QName element, Augmentations extras) {
        depth--;
        super.endElement(element, extras);
    }
}
