package org.volute.exchange.orbit.internal;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;

/** Finds the OMMs in JSON: one object, a list, an object a line, or any of these inside a service's own wrapping. */
final class JsonScanner {
    private static final int MAX_DEPTH = 32;

    /** Gson tells its place only as text. */
    private static final Pattern LINE = Pattern.compile(" at line (\\d+) ");

    private final String source;
    private final JsonReader in;
    private final List<Entry> entries = new ArrayList<>();

    private JsonScanner(String source, JsonReader in) {
        this.source = source;
        this.in = in;
    }

    /** {@return an entry for each object that has elements} */
    @SuppressWarnings("deprecation") // its successor is not in Gson 2.10
    static List<Entry> scan(String text, String source) throws ImportException {
        JsonReader in =
                new JsonReader(new StringReader(text.replace('\u00A0', ' ').replace('\u001A', ' ')));
        in.setLenient(true);
        JsonScanner scanner = new JsonScanner(source, in);
        try (in) {
            while (in.peek() != JsonToken.END_DOCUMENT) {
                scanner.value(0);
            }
        } catch (EOFException e) {
            throw new ImportException(
                    source, scanner.line(), "The JSON ends before its brackets are closed. The file may be cut short.");
        } catch (IOException | NumberFormatException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s) at line \\d+ (column \\d+).*", " at $1");
            throw new ImportException(
                    source, scanner.line(), "The file is not well-formed JSON: " + Words.oneLine(cause) + ".");
        }
        return scanner.entries;
    }

    private void value(int depth) throws IOException, ImportException {
        if (depth > MAX_DEPTH) {
            throw new ImportException(source, line(), "The JSON is nested deeper than the limit of " + MAX_DEPTH + ".");
        }
        if (in.peek() == JsonToken.BEGIN_OBJECT) {
            object(depth);
        } else if (in.peek() == JsonToken.BEGIN_ARRAY) {
            in.beginArray();
            while (in.hasNext()) {
                value(depth + 1);
            }
            in.endArray();
        } else {
            in.skipValue();
        }
    }

    private void object(int depth) throws IOException, ImportException {
        in.beginObject();
        CatalogueRecord omm = new CatalogueRecord(source, line());
        while (in.hasNext()) {
            Optional<String> keyword = CatalogueRecord.keyword(in.nextName());
            if (keyword.isPresent() && (in.peek() == JsonToken.STRING || in.peek() == JsonToken.NUMBER)) {
                omm.put(keyword.get(), in.nextString(), line());
            } else {
                value(depth + 1);
            }
        }
        in.endObject();
        if (CatalogueRecord.areElements(key -> omm.keywords.find(key).isPresent())) {
            entries.add(omm.entry());
        }
    }

    private int line() {
        Matcher place = LINE.matcher(in.toString());
        return place.find() ? Integer.parseInt(place.group(1)) : 0;
    }
}
