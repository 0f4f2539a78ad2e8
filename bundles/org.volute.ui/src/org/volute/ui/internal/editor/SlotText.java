package org.volute.ui.internal.editor;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.model.Field;
import org.volute.model.Location;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;

/**
 * Reads and writes an attribute as the text of a field. Text that is not a number goes into the file as typed, where the
 * reader reports it, so that what is saved or solved is never an older value than the one on the screen.
 */
final class SlotText {
    private SlotText() {}

    /** {@return the attribute's value; empty if the file does not give it} */
    static String read(ScenarioDocument document, Slot slot) {
        String value = slot.find(document.scenario()).map(slot.field()::format).orElse("");
        if (value.isEmpty()) {
            Matcher spelt = spelling(document, slot);
            return spelt.matches() ? spelt.group(2) : "";
        }
        return value;
    }

    /** {@return the document's text with the attribute set, or left out if the text is blank} Spoils the document. */
    static String write(ScenarioDocument document, Slot slot, String typed) {
        Field field = slot.field();
        try {
            if (!typed.isBlank()) {
                Object value = field.parse(typed);
                slot.make(document.scenario()).eSet(field.attribute(), value);
                return document.text();
            }
            if (read(document, slot).isEmpty()) {
                return document.text();
            }
            ScenarioDocument sound = withDefault(document, slot);
            slot.make(sound.scenario()).eUnset(field.attribute());
            return sound.text();
        } catch (ScenarioException notOfItsType) {
            ScenarioDocument sound = withDefault(document, slot);
            Matcher spelt = spelling(sound, slot);
            String plain = typed.replaceAll("[^\\p{Print}]|[<>&\"']", "?");
            return spelt.matches()
                    ? new StringBuilder(sound.text())
                            .replace(spelt.start(2), spelt.end(2), plain)
                            .toString()
                    : document.text();
        }
    }

    /** A document whose text has the attribute with a value that the reader accepts. */
    private static ScenarioDocument withDefault(ScenarioDocument document, Slot slot) {
        EAttribute attribute = slot.field().attribute();
        EObject owner = slot.make(document.scenario());
        owner.eSet(attribute, owner.eGet(attribute));
        return ScenarioDocument.parse(document.text(), document.source());
    }

    private static Matcher spelling(ScenarioDocument document, Slot slot) {
        Location place = slot.locate(document);
        return Pattern.compile(slot.field().attribute().getName() + "\\s*=\\s*([\"'])(.*)\\1")
                .matcher(document.text())
                .region(place.offset(), place.offset() + place.length());
    }
}
