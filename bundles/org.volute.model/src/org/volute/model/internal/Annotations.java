package org.volute.model.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads the annotations of {@code scenario.ecore}. */
public final class Annotations {
    private static final String SOURCE = "urn:volute:field";

    private Annotations() {}

    /** {@return one detail of the field annotation} */
    public static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
    }

    /** {@return the name for people; a reference has that of its type} */
    public static String label(ENamedElement element) {
        return detail(element instanceof EReference child ? child.getEType() : element, "label")
                .orElse(element.getName());
    }

    /** {@return the one-line documentation} */
    public static String documentation(EModelElement element) {
        return Optional.ofNullable(EcoreUtil.getDocumentation(element)).orElse("");
    }
}
