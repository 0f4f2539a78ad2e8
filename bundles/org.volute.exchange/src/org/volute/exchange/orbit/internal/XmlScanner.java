package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.volute.core.text.SafeXml;
import org.volute.exchange.orbit.ImportException;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Splits an NDM/XML document into its messages. Of an ephemeris segment it keeps only the last state. */
@NonNullByDefault({})
public final class XmlScanner extends DefaultHandler {
    private final String source;
    private final List<Keywords> segments = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private Locator place;
    private Keywords current;
    private String format = "";
    private int formatLine;
    private String unit = "";
    private int line;
    private boolean leaf;
    private boolean inCovariance;

    private XmlScanner(String source) {
        this.source = source;
    }

    /** {@return the messages and segments; none if the document is of another kind} */
    public static List<Entry> scan(String text, String source) throws ImportException {
        XmlScanner scanner = new XmlScanner(source);
        try {
            SafeXml.parse(text.replace('\u00A0', ' ').replace('\u001A', ' '), scanner);
        } catch (SAXParseException e) {
            throw new ImportException(source, e.getLineNumber(), e.getMessage());
        }
        if (scanner.segments.isEmpty() && !scanner.format.isEmpty()) {
            CcsdsEntry.requireKnown(scanner.format, source, scanner.formatLine);
        }
        return scanner.segments.stream().<Entry>map(CcsdsEntry::new).toList();
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        place = locator;
    }

    @Override
    public void startElement(String namespace, String name, String tag, Attributes attributes) {
        line = place.getLineNumber();
        leaf = true;
        content.setLength(0);
        unit = attributes.getValue("units") == null ? "" : attributes.getValue("units");
        if (name.length() == 3 && name.matches("(?i)[oa][pmec]m|[ctr]dm")) {
            format = name.toUpperCase(Locale.ROOT);
            formatLine = line;
        } else if (name.equalsIgnoreCase("segment") && CcsdsEntry.FORMATS.contains(format)) {
            current = new Keywords(format, source, line);
            segments.add(current);
        } else if (current != null && name.equalsIgnoreCase("stateVector") && format.equals("OEM")) {
            current.forgetState();
        } else if (current != null && name.equalsIgnoreCase("covarianceMatrix")) {
            current.ignore("covariance");
            inCovariance = true;
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        content.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String tag) {
        if (name.equalsIgnoreCase("segment")) {
            current = null;
        } else if (name.equalsIgnoreCase("covarianceMatrix")) {
            inCovariance = false;
        } else if (current != null && leaf && !inCovariance) {
            current.put(name, content.toString(), unit, line);
        }
        leaf = false;
    }
}
