package org.volute.exchange.orbit.scenario;

/**
 * What an imported orbit becomes in a scenario.
 *
 * @since 1.1
 */
public enum Role {
    /** The epoch, the initial orbit and the mass. */
    INITIAL("Initial orbit"),
    /** A moving target: the object's orbit, as it drifts. */
    PLANE("Target plane"),
    /** A moving target: the object's place in its orbit. */
    SLOT("Target slot");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    /** {@return its name for people} */
    public String label() {
        return label;
    }
}
