package org.volute.collocation.internal.terminal;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.util.Binary64;

/** One condition of a target. It restates a final orbit, such that the condition holds when fixed elements are met. */
interface ElementMap {
    /** {@return the orbit restated} Thread-safe. */
    <T extends CalculusFieldElement<T>> Elements<T> apply(Elements<T> orbit);

    /** {@return this map made exact at one osculating orbit, if it is an approximation} */
    default ElementMap exactAt(Elements<Binary64> orbit) {
        return this;
    }

    /** {@return this map for a real mesh, or for a virtual one, whose end is at no exact time} */
    default ElementMap onMesh(boolean real) {
        return this;
    }

    /** {@return how far the target's node has turned after some days (rad)} */
    default double nodeTurn(double days) {
        return 0;
    }

    /** {@return the same for its argument of periapsis} */
    default double periapsisTurn(double days) {
        return 0;
    }
}
