package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.volute.core.text.SafeXml;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.internal.Keywords.Value;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Splits an NDM/XML document into its messages. An OEM's state vector becomes a row, as in KVN. */
@NonNullByDefault({})
final class XmlScanner extends DefaultHandler {
    private static final List<String> STATE = List.of("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");
    private static final Set<String> BLOCKS = Set.of("COVARIANCEMATRIX", "TRAJ", "COV", "MAN", "OD", "USER");

    private final String source;
    private final List<Message> segments = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private Locator place;
    private Message current;
    private Keywords state;
    private String format = "";
    private int formatLine;
    private String unit = "";
    private int line;
    private boolean leaf;

    private XmlScanner(String source) {
        this.source = source;
    }

    /** {@return the messages and segments; none if the document is of another kind} */
    static List<Entry> scan(String text, String source) throws ImportException {
        XmlScanner scanner = new XmlScanner(source);
        try {
            SafeXml.parse(text.replace('\u00A0', ' ').replace('\u001A', ' '), scanner);
        } catch (SAXParseException e) {
            throw new ImportException(source, e.getLineNumber(), e.getMessage());
        }
        if (scanner.segments.isEmpty() && !scanner.format.isEmpty()) {
            OtherFormats.requireRead(scanner.format, source, scanner.formatLine);
        }
        return scanner.segments.stream()
                .flatMap(segment -> segment.entries().stream())
                .toList();
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        place = locator;
    }

    @Override
    public void startElement(String namespace, String name, String tag, Attributes attributes) {
        String upper = name.toUpperCase(Locale.ROOT);
        line = place.getLineNumber();
        leaf = true;
        content.setLength(0);
        unit = attributes.getValue("units") == null ? "" : attributes.getValue("units");
        if (upper.length() == 3 && upper.matches("[OA][PMEC]M|[CTR]DM")) {
            format = upper;
            formatLine = line;
        } else if (upper.equals("SEGMENT") && Message.FORMATS.contains(format)) {
            current = new Message(format, source, line);
            segments.add(current);
        } else if (current != null && upper.equals("STATEVECTOR") && format.equals("OEM")) {
            state = new Keywords(format, source, line);
        } else if (current != null && BLOCKS.contains(upper)) {
            current.open(upper, line);
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        content.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String tag) {
        String upper = name.toUpperCase(Locale.ROOT);
        if (upper.equals("SEGMENT") || current == null) {
            current = null;
            state = null;
        } else if (BLOCKS.contains(upper)) {
            current.close();
        } else if (state != null && upper.equals("STATEVECTOR")) {
            addState();
            state = null;
        } else if (state != null && leaf) {
            state.put(name, content.toString(), unit, line);
        } else if (upper.equals("TRAJLINE") || upper.equals("MANLINE")) {
            current.add(new Row(line, Words.trim(Words.oneLine(content.toString())), false));
        } else if (leaf) {
            current.put(name, content.toString(), unit, line, false);
        }
        leaf = false;
    }

    private void addState() {
        StringJoiner row = new StringJoiner(" ");
        for (String key : STATE) {
            Optional<Value> value = state.find(key);
            if (value.isEmpty()) {
                current.head.damage(state.line, "The state vector has no " + key + ", but needs one.");
                return;
            }
            row.add(value.get().text()
                    + (value.get().unit().isEmpty() ? "" : "[" + value.get().unit() + "]"));
        }
        state.fault().ifPresent(current.head::damage);
        current.add(new Row(state.line, row.toString(), false));
    }
}
