package org.volute.model.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.scenario.ScenarioPackage;

/** Messages for names that the format does not have, with a guess at what was meant. */
final class Hints {
    /** Other usual names, in lower case, that are too far from ours to count as slips. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "sma", "aKm",
            "smakm", "aKm",
            "ecc", "e",
            "inc", "iDeg",
            "incdeg", "iDeg",
            "inclinationdeg", "iDeg",
            "argperigeedeg", "argPeriapsisDeg",
            "aopdeg", "argPeriapsisDeg",
            "final", "target",
            "date", "epoch");

    /** A message, and the feature that was probably meant. */
    record Unknown(String message, Optional<EStructuralFeature> meant) {}

    private Hints() {}

    static Unknown unknownAttribute(String element, String name, String value, EObject object) {
        List<EAttribute> allowed = object.eClass().getEAllAttributes().stream()
                .filter(attribute -> new Field(attribute).appliesTo(object))
                .toList();
        return unknown(
                "Unknown attribute " + name + "=" + Words.quote(value) + " in <" + element + ">.",
                name,
                object.eClass(),
                allowed,
                UnaryOperator.identity());
    }

    static Unknown unknownElement(String parent, String name, EObject object) {
        return unknown(
                "Unknown element <" + name + "> in <" + parent + ">.",
                name,
                object.eClass(),
                object.eClass().getEAllContainments(),
                child -> "<" + child + ">");
    }

    /** {@return a sentence on the likely cause of a line that is not well-formed, with a leading space; or nothing} */
    static String forMarkup(String line) {
        if (line.chars().anyMatch(c -> c >= 0x2018 && c <= 0x201E)) {
            return " The line has curly quotes: values need straight ones.";
        }
        return line.replaceAll("&#?\\w+;", "").contains("&") ? " Write & as &amp;." : "";
    }

    private static Unknown unknown(
            String opening,
            String name,
            EClass type,
            List<? extends EStructuralFeature> allowed,
            UnaryOperator<String> spelling) {
        List<String> names = allowed.stream().map(EStructuralFeature::getName).toList();
        Optional<String> home = home(name);
        Optional<String> meant = allowed.stream()
                .filter(feature -> isSynonym(name, feature))
                .map(EStructuralFeature::getName)
                .findFirst()
                .or(() -> home.isPresent() ? Optional.empty() : Words.closest(name, names));
        String advice = meant.map(known -> " Did you mean " + spelling.apply(known) + "?")
                .or(() -> home)
                .orElse("");
        String choices = names.isEmpty() ? "none" : names.stream().map(spelling).collect(Collectors.joining(", "));
        return new Unknown(opening + advice + " Allowed: " + choices + ".", meant.map(type::getEStructuralFeature));
    }

    private static boolean isSynonym(String name, EStructuralFeature feature) {
        return feature.getName().equals(SYNONYMS.get(name.toLowerCase(Locale.ROOT)))
                || Annotations.label(feature).replaceAll("[ -]", "").equalsIgnoreCase(name);
    }

    /** Says where the format does have this name, if anywhere. */
    private static Optional<String> home(String name) {
        if (ScenarioPackage.Literals.SCENARIO.getEStructuralFeature(name) != null) {
            return Optional.of(sentence(ScenarioPackage.Literals.SCENARIO.getEStructuralFeature(name), "scenario"));
        }
        for (var classifier : ScenarioPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                for (EReference child : type.getEAllContainments()) {
                    EStructuralFeature found = child.getEReferenceType().getEStructuralFeature(name);
                    if (found != null) {
                        boolean orbit = found.getEContainingClass() == ScenarioPackage.Literals.ORBIT_ELEMENT;
                        return Optional.of(sentence(found, orbit ? "initial> or <target" : child.getName()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static String sentence(EStructuralFeature feature, String element) {
        return " It is " + (feature instanceof EAttribute ? "an attribute" : "a child") + " of <" + element + ">.";
    }
}
