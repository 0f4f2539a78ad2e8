package org.volute.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.model.internal.Annotations;
import org.volute.model.internal.OrbitReader;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.ScenarioPackage;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/**
 * What the model says about one attribute. The validator, the editor and the reference all read it from here.
 *
 * @param attribute an attribute of {@link ScenarioPackage}
 */
public record Field(EAttribute attribute) {
    /** {@return the name for people, such as "Specific impulse"} */
    public String label() {
        return Annotations.label(attribute);
    }

    /** {@return the unit, such as "km"; empty for a pure number or text} */
    public String unit() {
        return Annotations.detail(attribute, "unit").orElse("");
    }

    /** {@return one sentence on what it means} */
    public String documentation() {
        return Annotations.documentation(attribute);
    }

    /** {@return whether it holds a number} */
    public boolean isNumber() {
        return attribute.getEType() == EcorePackage.Literals.EDOUBLE;
    }

    /** {@return whether the object may have it; only a target that moves has a place on its orbit} */
    public boolean appliesTo(EObject owner) {
        if (!(owner.eContainer() instanceof TargetElement target)) {
            return true;
        }
        return isPlace() ? target.getMoving() != Moving.NONE : attribute != Literals.KEPLERIAN__NODE_LONGITUDE_DEG;
    }

    private boolean isPlace() {
        return attribute == Literals.KEPLERIAN__TRUE_ANOMALY_DEG
                || attribute == Literals.KEPLERIAN__MEAN_ANOMALY_DEG
                || attribute == Literals.EQUINOCTIAL__TRUE_LONGITUDE_DEG;
    }

    /** {@return whether the object must have it} */
    public boolean isRequired(EObject owner) {
        boolean needed = attribute == Literals.GEOSTATIONARY__LONGITUDE_DEG
                || attribute == Literals.KEPLERIAN__AKM
                        && !(owner instanceof Keplerian k && OrbitReader.hasAltitude(k));
        return attribute.isRequired() || needed && !canBeFree(owner);
    }

    /** {@return whether leaving it out of the object leaves an element of the target free} */
    public boolean canBeFree(EObject owner) {
        return owner.eContainer() instanceof TargetElement target
                && (attribute == Literals.GEOSTATIONARY__LONGITUDE_DEG
                        || attribute.getEContainingClass() == Literals.KEPLERIAN
                                && target.getMoving() == Moving.NONE
                                && (isNumber() || attribute == Literals.KEPLERIAN__LTAN));
    }

    /**
     * {@return the attributes that give the same element another way, and so cannot stand beside it}
     *
     * @since 1.1
     */
    public List<EAttribute> rivals() {
        return attribute.getEContainingClass().getEAttributes().stream()
                .filter(other -> replaces(attribute, other) || replaces(other, attribute))
                .toList();
    }

    private static boolean replaces(EAttribute one, EAttribute other) {
        return List.of(Annotations.detail(one, "replaces").orElse("").split(" "))
                .contains(other.getName());
    }

    /**
     * {@return whether the object gives it; a flag that is false gives nothing}
     *
     * @since 1.1
     */
    public boolean isGiven(EObject owner) {
        return owner.eIsSet(attribute) && !Boolean.FALSE.equals(owner.eGet(attribute));
    }

    /** {@return what leaving it out means: the default, "free", "no limit", "automatic" or "required"} */
    public String whenAbsent(EObject owner) {
        if (canBeFree(owner)) {
            return "free";
        }
        return Optional.ofNullable(attribute.getDefaultValueLiteral())
                .or(() -> Annotations.detail(attribute, "absent"))
                .orElse("required");
    }

    /** {@return whether the number is finite and in range} */
    public boolean allows(double value) {
        return Double.isFinite(value)
                && (!isWhole() || value == Math.rint(value))
                && value >= bound("min", Double.NEGATIVE_INFINITY)
                && value > bound("above", Double.NEGATIVE_INFINITY)
                && value <= bound("max", Double.POSITIVE_INFINITY)
                && value < bound("below", Double.POSITIVE_INFINITY);
    }

    private boolean isWhole() {
        return Annotations.detail(attribute, "whole").isPresent();
    }

    private double bound(String key, double none) {
        return Annotations.detail(attribute, key).map(Double::valueOf).orElse(none);
    }

    /** {@return the range in words and without the unit, such as "from 0 to 1"; empty if there is none} */
    public String range() {
        Optional<String> min = Annotations.detail(attribute, "min");
        Optional<String> max = Annotations.detail(attribute, "max");
        if (min.isPresent() && max.isPresent()) {
            return (isWhole() ? "a whole number " : "") + "from " + min.get() + " to " + max.get();
        }
        List<String> sides = new ArrayList<>();
        min.ifPresent(bound -> sides.add("at least " + bound));
        Annotations.detail(attribute, "above").ifPresent(bound -> sides.add("above " + bound));
        max.ifPresent(bound -> sides.add("at most " + bound));
        Annotations.detail(attribute, "below").ifPresent(bound -> sides.add("below " + bound));
        return String.join(" and ", sides);
    }

    /**
     * Reads a value as the file reader does. The range is not checked.
     *
     * @return a value for {@link EObject#eSet}
     * @throws ScenarioException if the text is not of the attribute's type
     */
    public Object parse(String text) throws ScenarioException {
        try {
            return isNumber() ? (Object) Numbers.parse(text) : word(Words.trim(text));
        } catch (TextException e) {
            throw new ScenarioException(attribute.getName() + "=" + Words.quote(text) + " " + e.getMessage() + ".");
        }
    }

    private Object word(String text) throws TextException {
        if (attribute.getEType() instanceof EEnum choices) {
            for (EEnumLiteral choice : choices.getELiterals()) {
                if (choice.getLiteral().equalsIgnoreCase(text)) {
                    return choice.getInstance();
                }
            }
            throw new TextException("must be "
                    + String.join(
                            " or ",
                            choices.getELiterals().stream()
                                    .map(EEnumLiteral::getLiteral)
                                    .toList()));
        }
        if (attribute.getEType() == EcorePackage.Literals.EBOOLEAN) {
            if (!text.matches("(?i)true|false|1|0")) {
                throw new TextException("must be true or false");
            }
            return text.matches("(?i)true|1");
        }
        return text;
    }

    /** {@return the object's value as a file spells it; empty if it is not set} */
    public String format(EObject owner) {
        Object value = owner.eIsSet(attribute) ? owner.eGet(attribute) : null;
        if (value instanceof Double number) {
            return Numbers.format(number);
        }
        return value == null ? "" : value.toString();
    }
}
