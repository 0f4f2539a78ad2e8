package org.volute.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.volute.model.scenario.ScenarioPackage;

/** An element of a file, with the exact place of each of its parts, so that it can be edited in place. */
final class XmlElement {
    /**
     * An attribute.
     *
     * @param value the value, with references resolved
     * @param start the index of its name
     * @param valueStart the index just after the opening quote
     * @param end the index just after the closing quote
     */
    record Attribute(String value, int start, int valueStart, int end) {}

    /** The name as written, with its prefix. */
    final String tag;

    final String name;
    final String namespace;
    /** The attributes that are in no namespace. */
    final Map<String, Attribute> attributes = new LinkedHashMap<>();

    final List<XmlElement> children = new ArrayList<>();
    /** The comments directly inside, with their delimiters. */
    final List<String> comments = new ArrayList<>();
    /** The text directly inside. */
    final StringBuilder content = new StringBuilder();

    /** The index of the opening bracket. */
    int start;
    /** The index just after the last attribute, or after the name if there is none. */
    int attributesEnd;
    /** The index just after the start tag. */
    int contentStart;
    /** The index of the end tag; {@link #end} if there is none. */
    int contentEnd;
    /** The index just after the element. */
    int end;

    XmlElement(String tag, String name, String namespace) {
        this.tag = tag;
        this.name = name;
        this.namespace = namespace;
    }

    boolean isSelfClosing() {
        return contentStart == end;
    }

    /** EMF's own serializer leaves the children of a prefixed root in no namespace. */
    boolean isOurs() {
        return namespace.isEmpty() || namespace.equals(ScenarioPackage.eNS_URI);
    }

    List<XmlElement> children(String childName) {
        return children.stream()
                .filter(child -> child.name.equals(childName) && child.isOurs())
                .toList();
    }
}
