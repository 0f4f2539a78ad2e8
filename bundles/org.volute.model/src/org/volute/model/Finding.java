package org.volute.model;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong or doubtful in a scenario.
 *
 * @param severity whether it stops a solve
 * @param message the value, what is allowed and the way out, in the user's units
 * @param object the object at fault; the scenario itself for a fault of the whole file
 * @param feature the attribute or child at fault, if it is one that the model knows
 * @param location where it stands in the text
 */
public record Finding(
        Severity severity, String message, EObject object, Optional<EStructuralFeature> feature, Location location) {

    /** How serious a finding is. */
    public enum Severity {
        /** The scenario cannot be solved. */
        ERROR,
        /** The scenario can be solved, but may not say what was meant. */
        WARNING
    }

    /** {@return whether it stops a solve} */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** {@return the finding as a compiler would print it, "file:line: message"} */
    public String format(String file) {
        String place = file + (location.line() > 0 ? ":" + location.line() : "");
        return (file.isEmpty() ? "" : place + ": ") + message;
    }
}
