package org.volute.model.internal;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.volute.model.Field;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioPackage;

/**
 * Saves a scenario by editing the text it came from. Only what differs is touched, so comments, layout, spellings and
 * even mistakes stay as the user left them.
 */
public final class ScenarioWriter {
    private static final String EMPTY =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<scenario xmlns=\"" + ScenarioPackage.eNS_URI + "\"/>\n";

    private record Edit(int start, int end, String replacement) {}

    private final String text;
    private final Charset charset;
    private final String newline;
    private final String indentStep;
    private final List<Edit> edits = new ArrayList<>();

    private ScenarioWriter(String text, XmlElement root, Charset charset) {
        this.text = text;
        this.charset = charset;
        this.newline = text.contains("\r\n") ? "\r\n" : text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
        String first = root.children.isEmpty() ? "" : indentOf(root.children.get(0));
        this.indentStep = first.length() > indentOf(root).length()
                ? first.substring(indentOf(root).length())
                : "  ";
    }

    /** {@return the text of a new file} */
    public static String write(Scenario scenario) {
        return rewrite(Reading.of(EMPTY), scenario, StandardCharsets.UTF_8);
    }

    /** {@return the text that was read, changed to say the same as the scenario; unchanged if it was unreadable} */
    public static String rewrite(Reading reading, Scenario scenario, Charset charset) {
        return reading.root()
                .map(root -> new ScenarioWriter(reading.text(), root, charset).apply(root, scenario))
                .orElse(reading.text());
    }

    private String apply(XmlElement root, Scenario scenario) {
        update(root, scenario);
        edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            result.append(text, done, edit.start()).append(edit.replacement());
            done = edit.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    private void update(XmlElement element, EObject object) {
        updateAttributes(element, object);
        List<EObject> added = new ArrayList<>();
        List<XmlElement> removed = new ArrayList<>();
        for (EReference reference : object.eClass().getEAllContainments()) {
            List<XmlElement> written = element.children(reference.getName());
            List<EObject> wanted = Reading.children(object, reference);
            for (int i = 0; i < wanted.size(); i++) {
                if (i < written.size()) {
                    update(written.get(i), wanted.get(i));
                } else {
                    added.add(wanted.get(i));
                }
            }
            // Copies beyond those that were read are the user's mistake to mend, unless the element is gone altogether.
            if ((reference.isMany() && wanted.size() < Reading.MOST_CHILDREN) || wanted.isEmpty()) {
                written.stream().skip(wanted.size()).forEach(removed::add);
            }
        }
        if (object instanceof OrbitElement && added.size() == 1 && removed.size() == 1) {
            XmlElement old = removed.get(0);
            String indent = indentOf(old);
            edits.add(new Edit(
                    old.start,
                    old.end,
                    commentsOf(old, newline + indent) + markup(added.get(0), prefixOf(element), indent)));
        } else {
            removed.forEach(this::remove);
            append(element, added);
        }
    }

    private void updateAttributes(XmlElement element, EObject object) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            XmlElement.Attribute written = element.attributes.get(attribute.getName());
            boolean set = isSet(object, attribute);
            if (written == null) {
                if (set) {
                    edits.add(new Edit(element.attributesEnd, element.attributesEnd, markup(object, attribute)));
                }
                continue;
            }
            Field field = new Field(attribute);
            try {
                Object old = field.parse(written.value());
                if (!set) {
                    edits.add(new Edit(skipSpacesBack(written.start()), written.end(), ""));
                    continue;
                } else if (Objects.equals(old, object.eGet(attribute))) {
                    continue;
                }
            } catch (ScenarioException unreadable) {
                if (!set) {
                    continue; // the model never had this value, so it stays for the user to mend
                }
            }
            char quote = text.charAt(written.end() - 1);
            edits.add(new Edit(written.valueStart(), written.end() - 1, escape(field.format(object), quote)));
        }
    }

    private void remove(XmlElement element) {
        String indent = indentOf(element);
        String comments = commentsOf(element, newline + indent).stripTrailing();
        boolean endsLine = text.startsWith(newline, element.end);
        int lineStart = element.start - indent.length();
        boolean alone = endsLine && text.startsWith(newline, lineStart - newline.length());
        int start = comments.isEmpty() && alone ? lineStart - newline.length() : element.start;
        edits.add(new Edit(start, element.end, comments));
    }

    private void append(XmlElement parent, List<EObject> children) {
        if (children.isEmpty()) {
            return;
        }
        String outer = indentOf(parent);
        StringBuilder markup = new StringBuilder();
        for (EObject child : children) {
            markup.append(newline + outer + indentStep).append(markup(child, prefixOf(parent), outer + indentStep));
        }
        if (parent.isSelfClosing()) {
            edits.add(new Edit(parent.end - 2, parent.end, ">" + markup + newline + outer + "</" + parent.tag + ">"));
        } else {
            int at = skipSpacesBack(parent.contentEnd);
            edits.add(new Edit(at, at, markup + (at == parent.contentEnd ? newline + outer : "")));
        }
    }

    private String markup(EObject object, String prefix, String indent) {
        String tag = prefix + object.eContainmentFeature().getName();
        StringBuilder markup = new StringBuilder("<" + tag);
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            markup.append(isSet(object, attribute) ? markup(object, attribute) : "");
        }
        if (object.eContents().isEmpty()) {
            return markup + "/>";
        }
        markup.append('>');
        for (EObject child : object.eContents()) {
            markup.append(newline + indent + indentStep).append(markup(child, prefix, indent + indentStep));
        }
        return markup + newline + indent + "</" + tag + ">";
    }

    private String markup(EObject object, EAttribute attribute) {
        return " " + attribute.getName() + "=\"" + escape(new Field(attribute).format(object), '"') + '"';
    }

    private String escape(String value, char quote) {
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder escaped = new StringBuilder();
        value.codePoints().forEach(c -> {
            String character = Character.toString(c);
            boolean tabOrBreak = c == '\t' || c == '\n' || c == '\r';
            if (c == '&' || c == '<' || c == quote) {
                escaped.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '"' ? "&quot;" : "&apos;");
            } else if ((c < ' ' && !tabOrBreak) || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF) {
                escaped.append(' '); // XML has no way to write these
            } else {
                escaped.append(tabOrBreak || c == 0xA0 || !encoder.canEncode(character) ? "&#" + c + ";" : character);
            }
        });
        return escaped.toString();
    }

    private static boolean isSet(EObject object, EAttribute attribute) {
        return object.eIsSet(attribute) && object.eGet(attribute) != null;
    }

    /** The comments anywhere in an element, each followed by the separator. */
    private static String commentsOf(XmlElement element, String separator) {
        StringBuilder comments = new StringBuilder();
        element.comments.forEach(comment -> comments.append(comment).append(separator));
        element.children.forEach(child -> comments.append(commentsOf(child, separator)));
        return comments.toString();
    }

    private static String prefixOf(XmlElement element) {
        return element.tag.substring(0, element.tag.indexOf(':') + 1);
    }

    private String indentOf(XmlElement element) {
        int start = element.start;
        while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
            start--;
        }
        return text.substring(start, element.start);
    }

    private int skipSpacesBack(int index) {
        int start = index;
        while (text.charAt(start - 1) <= ' ') {
            start--;
        }
        return start;
    }
}
