package org.volute.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.Finding;
import org.volute.model.Location;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage;
import org.xml.sax.SAXParseException;

/** One text read into EMF objects, with what could not be read and where each object came from. */
public final class Reading {
    private static final String VERSIONED = "urn:volute:scenario:";
    private static final int MOST_FINDINGS = 200;

    /** More than there are variables to vary. */
    static final int MOST_CHILDREN = 100;

    private final String text;
    private final Lines lines;
    private final Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
    private final Map<EObject, XmlElement> origins = new IdentityHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    /** Objects that lack a value which the user tried to give. */
    private final Set<EObject> incomplete = Collections.newSetFromMap(new IdentityHashMap<>());

    private Reading(String text) {
        this.text = text;
        this.lines = new Lines(text);
    }

    /** {@return the reading of any text} */
    public static Reading of(String text) {
        Reading reading = new Reading(text);
        reading.read();
        return reading;
    }

    /** {@return the objects in a containment reference, whether it holds one or many} */
    public static List<EObject> children(EObject parent, EReference reference) {
        return parent.eContents().stream()
                .filter(child -> child.eContainmentFeature() == reference)
                .toList();
    }

    /** {@return whether the text is a scenario of this format at all} */
    public boolean isReadable() {
        return !origins.isEmpty();
    }

    /** {@return the objects, which must not be changed} */
    public Scenario scenario() {
        return scenario;
    }

    /** {@return what could not be read} */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** {@return whether a finding of the validator may only be the echo of something that could not be read} */
    public boolean explains(Finding finding) {
        EObject object = finding.object();
        Optional<EStructuralFeature> feature = finding.feature();
        if (feature.isEmpty()) {
            return incomplete.contains(object);
        }
        return findings.stream()
                .anyMatch(own ->
                        own.object() == object && own.feature().equals(feature) && !object.eIsSet(feature.get()));
    }

    /** {@return where an attribute stands, or else the name in the object's start tag} */
    public Location locate(EObject object, Optional<EStructuralFeature> feature) {
        XmlElement element = origins.get(object);
        if (element == null) {
            return Location.NONE;
        }
        String name = feature.map(EStructuralFeature::getName).orElse("");
        XmlElement.Attribute attribute = element.attributes.get(name);
        return attribute != null
                ? locate(attribute)
                : locate(element.children(name).stream().findFirst().orElse(element));
    }

    String text() {
        return text;
    }

    Optional<XmlElement> root() {
        return Optional.ofNullable(origins.get(scenario));
    }

    private Location locate(XmlElement element) {
        return lines.between(element.start, element.start + 1 + element.tag.length());
    }

    private Location locate(XmlElement.Attribute attribute) {
        return lines.between(attribute.start(), attribute.end());
    }

    private void read() {
        String start = Words.trim(text);
        if (text.length() > ScenarioDocument.MAX_BYTES) {
            error("The file is larger than the limit of 1 MiB.", scenario, Optional.empty(), lines.line(1));
        } else if (!start.startsWith("<")) {
            error(
                    (start.isEmpty() ? "The file is empty" : "The file starts with " + Words.quote(start))
                            + ", but a scenario is XML with the root <scenario xmlns=\"" + ScenarioPackage.eNS_URI
                            + "\">.",
                    scenario,
                    Optional.empty(),
                    lines.line(1));
        } else {
            try {
                XmlElement root = XmlTree.parse(text);
                Optional<String> fault = rootFault(root);
                if (fault.isPresent()) {
                    error(fault.get(), scenario, Optional.empty(), locate(root));
                } else {
                    bind(root, scenario);
                }
            } catch (SAXParseException e) {
                Location line = lines.line(e.getLineNumber());
                String source = text.substring(line.offset(), line.offset() + line.length());
                error(e.getMessage() + Hints.forMarkup(source), scenario, Optional.empty(), line);
            }
        }
    }

    private static Optional<String> rootFault(XmlElement root) {
        String namespace = root.namespace;
        if (namespace.matches(VERSIONED + "([2-9]|[1-9][0-9.]+)[0-9.]*")) {
            return Optional.of("The scenario is in format " + namespace.substring(VERSIONED.length())
                    + ", from a newer version of Volute. This version reads format 1: update Volute.");
        }
        if (!root.name.equals("scenario")) {
            return Optional.of("The root element is <" + root.name + ">, but must be <scenario>.");
        }
        if (!namespace.equals(ScenarioPackage.eNS_URI)) {
            return Optional.of(
                    "<scenario> has " + (namespace.isEmpty() ? "no xmlns" : "xmlns=" + Words.quote(namespace))
                            + ", but must have xmlns=\"" + ScenarioPackage.eNS_URI + "\".");
        }
        return Optional.empty();
    }

    private void bind(XmlElement element, EObject object) {
        origins.put(object, element);
        element.attributes.forEach((name, attribute) -> bind(element, name, attribute, object));
        String content = Words.trim(element.content.toString());
        if (!content.isEmpty()) {
            error(
                    "<" + element.name + "> holds the text " + Words.quote(content)
                            + ", but values go in attributes, and notes in <!-- comments -->.",
                    object,
                    Optional.empty(),
                    locate(element));
        }
        for (XmlElement child : element.children) {
            if (!child.isOurs()) {
                error(
                        "<" + child.tag + "> is in the namespace " + Words.quote(child.namespace) + ", but must be in "
                                + ScenarioPackage.eNS_URI + ".",
                        object,
                        Optional.empty(),
                        locate(child));
            } else if (object.eClass().getEStructuralFeature(child.name) instanceof EReference reference) {
                bind(child, object, reference);
            } else if (findings.size() < MOST_FINDINGS) {
                unknown(Hints.unknownElement(element.name, child.name, object), object, locate(child));
            }
        }
    }

    private void bind(XmlElement element, String name, XmlElement.Attribute attribute, EObject object) {
        if (object.eClass().getEStructuralFeature(name) instanceof EAttribute feature) {
            try {
                object.eSet(feature, new Field(feature).parse(attribute.value()));
            } catch (ScenarioException e) {
                incomplete.add(object);
                error(Validator.place(object) + e.getMessage(), object, Optional.of(feature), locate(attribute));
            }
        } else if (findings.size() < MOST_FINDINGS) {
            unknown(Hints.unknownAttribute(element.name, name, attribute.value(), object), object, locate(attribute));
        }
    }

    private void bind(XmlElement child, EObject parent, EReference reference) {
        if (!reference.isMany() && parent.eIsSet(reference)) {
            int first =
                    locate((EObject) parent.eGet(reference), Optional.empty()).line();
            error(
                    "<" + child.name + "> is given twice, here and on line " + first + ". Keep one.",
                    parent,
                    Optional.of(reference),
                    locate(child));
            return;
        }
        if (parent.eContents().size() >= MOST_CHILDREN) {
            error(
                    "There are more than " + MOST_CHILDREN + " <" + child.name + "> elements.",
                    parent,
                    Optional.of(reference),
                    locate(child));
            return;
        }
        EObject object = EcoreUtil.create(reference.getEReferenceType());
        List<EObject> siblings = new ArrayList<>(children(parent, reference));
        siblings.add(object);
        parent.eSet(reference, reference.isMany() ? siblings : object);
        bind(child, object);
    }

    private void unknown(Hints.Unknown unknown, EObject object, Location location) {
        incomplete.add(object);
        error(unknown.message(), object, unknown.meant(), location);
    }

    private void error(String message, EObject object, Optional<EStructuralFeature> feature, Location location) {
        if (findings.size() < MOST_FINDINGS) {
            findings.add(new Finding(Finding.Severity.ERROR, message, object, feature, location));
        }
    }
}
