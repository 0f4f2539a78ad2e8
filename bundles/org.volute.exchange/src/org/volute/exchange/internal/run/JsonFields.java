package org.volute.exchange.internal.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.volute.exchange.RunFolder;

/** An object in the summary. A key that is missing or of the wrong type is an {@code IOException} that names it. */
final class JsonFields {
    private final JsonObject object;

    JsonFields(@Nullable JsonElement element, String key) throws IOException {
        if (element == null || !element.isJsonObject()) {
            throw fault(key, "an object");
        }
        this.object = element.getAsJsonObject();
    }

    List<String> keys() {
        return List.copyOf(object.keySet());
    }

    JsonFields object(String key) throws IOException {
        return new JsonFields(object.get(key), key);
    }

    /** {@return the number; NaN for null} */
    double number(String key) throws IOException {
        JsonElement value = object.get(key);
        if (value != null && value.isJsonNull()) {
            return Double.NaN;
        }
        if (value == null
                || !value.isJsonPrimitive()
                || !value.getAsJsonPrimitive().isNumber()) {
            throw fault(key, "a number");
        }
        return value.getAsDouble();
    }

    boolean flag(String key) throws IOException {
        JsonElement value = object.get(key);
        if (!(value instanceof JsonPrimitive primitive && primitive.isBoolean())) {
            throw fault(key, "true or false");
        }
        return primitive.getAsBoolean();
    }

    String text(String key) throws IOException {
        return text(object.get(key), key);
    }

    List<String> texts(String key) throws IOException {
        List<String> texts = new ArrayList<>();
        for (JsonElement element : list(key)) {
            texts.add(text(element, key));
        }
        return texts;
    }

    List<JsonFields> objects(String key) throws IOException {
        List<JsonFields> objects = new ArrayList<>();
        for (JsonElement element : list(key)) {
            objects.add(new JsonFields(element, key));
        }
        return objects;
    }

    static IOException fault(String key, String expected) {
        return new IOException("in " + RunFolder.SUMMARY + ", \"" + key + "\" must be " + expected);
    }

    private Iterable<JsonElement> list(String key) throws IOException {
        JsonElement value = object.get(key);
        if (value == null || !value.isJsonArray()) {
            throw fault(key, "a list");
        }
        return value.getAsJsonArray();
    }

    private static String text(@Nullable JsonElement value, String key) throws IOException {
        if (value == null
                || !value.isJsonPrimitive()
                || !value.getAsJsonPrimitive().isString()) {
            throw fault(key, "text");
        }
        return value.getAsString();
    }
}
