package org.volute.core.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.LocatorImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Parses XML with the JDK's own parser, with no DTD or entity, a limit on nesting, and messages in English. */
public final class SafeXml {
    /** The deepest nesting of elements accepted. */
    public static final int MAX_DEPTH = 32;

    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^<>?]*+\\?>");

    private SafeXml() {}

    /**
     * Feeds decoded text to a handler. The XML declaration is skipped, so blank lines and comments may come before it.
     *
     * @throws SAXParseException with the line and a message for the user
     */
    public static void parse(String text, ContentHandler handler) throws SAXParseException {
        Guard guard = new Guard();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            guard.setParent(reader);
            guard.setContentHandler(handler);
            guard.parse(new InputSource(new StringReader(withoutDeclaration(text))));
        } catch (SAXParseException e) {
            throw e.getLineNumber() > 0 ? e : new SAXParseException(e.getMessage(), null, null, 1, 1);
        } catch (SAXException | IOException e) {
            // The parser gives up in this way on a declaration inside an element.
            throw new SAXParseException(
                    "The file is not well-formed XML: markup is out of place.", null, null, guard.line(), 1);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a standard feature.", e);
        }
    }

    private static String withoutDeclaration(String text) {
        int start = Math.max(0, text.indexOf('<'));
        while (start >= 0 && text.startsWith("<!--", start) && text.indexOf("-->", start + 4) > 0) {
            start = text.indexOf('<', text.indexOf("-->", start + 4));
        }
        Matcher declaration = DECLARATION.matcher(text).region(Math.max(0, start), text.length());
        return declaration.lookingAt()
                ? text.substring(0, declaration.start())
                        + declaration.group().replaceAll("[^\\r\\n]", " ")
                        + text.substring(declaration.end())
                : text;
    }

    @NonNullByDefault({})
    private static final class Guard extends XMLFilterImpl {
        private Locator place = new LocatorImpl();
        private int depth;

        int line() {
            return Math.max(1, place.getLineNumber());
        }

        @Override
        public void setDocumentLocator(Locator locator) {
            place = locator;
            super.setDocumentLocator(locator);
        }

        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
            if (++depth > MAX_DEPTH) {
                throw new SAXParseException("Elements are nested deeper than the limit of " + MAX_DEPTH + ".", place);
            }
            super.startElement(uri, name, qualified, attributes);
        }

        @Override
        public void endElement(String uri, String name, String qualified) throws SAXException {
            depth--;
            super.endElement(uri, name, qualified);
        }

        @Override
        public void fatalError(SAXParseException fault) throws SAXException {
            String cause = String.valueOf(fault.getMessage());
            throw new SAXParseException(
                    cause.startsWith("DOCTYPE")
                            ? "A DOCTYPE is not allowed: no DTD or entity is ever loaded. Remove it."
                            : "The file is not well-formed XML: " + Words.oneLine(cause),
                    null,
                    null,
                    fault.getLineNumber(),
                    fault.getColumnNumber());
        }
    }
}
