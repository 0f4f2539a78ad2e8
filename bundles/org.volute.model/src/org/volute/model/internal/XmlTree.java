package org.volute.model.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.volute.core.text.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Builds {@link XmlElement}s. SAX judges the text and gives names and values, but no offsets, so a cursor follows it
 * through the text. The cursor only ever crosses what SAX has already accepted.
 */
@NonNullByDefault({})
final class XmlTree extends DefaultHandler {
    private final String text;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private int cursor;

    private XmlTree(String text) {
        this.text = text;
        open.push(new XmlElement("", "", ""));
    }

    /** {@return the root element} */
    static XmlElement parse(String text) throws SAXParseException {
        // Pasted text brings no-break spaces where XML allows only plain ones. Offsets are unchanged.
        String plain = text.replace('\u00A0', ' ').replace('\u001A', ' ');
        XmlTree tree = new XmlTree(plain);
        SafeXml.parse(plain, tree);
        return tree.open.getFirst().children.get(0);
    }

    @Override
    public void startElement(String namespace, String name, String tag, Attributes values) {
        XmlElement element = new XmlElement(tag, name, namespace.strip());
        element.start = nextTag();
        cursor += 1 + tag.length();
        element.attributesEnd = cursor;
        while (skipSpaces() != '/' && text.charAt(cursor) != '>') {
            int start = cursor;
            cursor = text.indexOf('=', cursor) + 1;
            String key = text.substring(start, cursor - 1).strip();
            char quote = skipSpaces();
            int valueStart = cursor + 1;
            cursor = text.indexOf(quote, valueStart) + 1;
            element.attributesEnd = cursor;
            int index = values.getIndex(key);
            // Attributes of other vocabularies, such as xsi:schemaLocation and xmi:version, are left alone.
            if (index >= 0
                    && (values.getURI(index).isEmpty() || values.getURI(index).equals(namespace))) {
                element.attributes.put(
                        key, new XmlElement.Attribute(values.getValue(index), start, valueStart, cursor));
            }
        }
        boolean selfClosing = text.charAt(cursor) == '/';
        cursor += selfClosing ? 2 : 1;
        element.contentStart = cursor;
        if (selfClosing) {
            element.contentEnd = cursor;
            element.end = cursor;
        }
        open.getFirst().children.add(element);
        open.push(element);
    }

    @Override
    public void endElement(String namespace, String name, String tag) {
        XmlElement element = open.getFirst();
        if (!element.isSelfClosing()) {
            element.contentEnd = nextTag();
            cursor = text.indexOf('>', cursor) + 1;
            element.end = cursor;
        }
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.getFirst().content.append(characters, start, length);
    }

    private char skipSpaces() {
        while (text.charAt(cursor) <= ' ') {
            cursor++;
        }
        return text.charAt(cursor);
    }

    private int nextTag() {
        while (true) {
            cursor = text.indexOf('<', cursor);
            int start = cursor;
            if (text.startsWith("<!--", cursor)) {
                cursor = text.indexOf("-->", cursor + 4) + 3;
                open.getFirst().comments.add(text.substring(start, cursor));
            } else if (text.startsWith("<![CDATA[", cursor)) {
                cursor = text.indexOf("]]>", cursor) + 3;
            } else if (text.startsWith("<?", cursor)) {
                cursor = text.indexOf("?>", cursor) + 2;
            } else {
                return cursor;
            }
        }
    }
}
