package org.volute.model.internal;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.volute.core.text.Epoch;
import org.volute.core.text.Numbers;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.model.Field;
import org.volute.model.ScenarioException;

/** Moves the dates of a scenario, for a study. */
public final class Dates {
    private static final double LARGEST_OFFSET_DAYS = 36_525;

    private Dates() {}

    /**
     * Moves a date by so many calendar days.
     *
     * @param variable the name of the variable that asks for it
     * @throws ScenarioException if the date cannot be read, or the move is over a century
     */
    public static void shift(EObject owner, EAttribute date, String variable, double days) throws ScenarioException {
        if (!(Math.abs(days) <= LARGEST_OFFSET_DAYS)) {
            throw new ScenarioException(variable + " is " + Numbers.format(days) + ", but must be within "
                    + Numbers.format(LARGEST_OFFSET_DAYS) + " days of 0.");
        }
        String text = new Field(date).format(owner);
        try {
            owner.eSet(date, Epoch.parse(text).plusDays(days) + "Z");
        } catch (TextException e) {
            throw new ScenarioException(date.getName() + "=" + Words.quote(text) + " " + e.getMessage() + ".");
        }
    }
}
