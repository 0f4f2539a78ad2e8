package org.volute.dynamics;

/** How the optimiser's scalar θ changes the arc that a piece of the mesh covers. Nodes never move. */
public enum Stretch {
    /** θ has no effect. */
    NONE,
    /**
     * Each radian stands for 1 + θ radians of slow change while the phase stays put. This makes the number of
     * revolutions continuous, and is an approximation unless θ is 0.
     */
    VIRTUAL,
    /** Each radian is exactly 1 + θ radians of flight. The phase gained is added to σ, and the frame turns with it. */
    TRUE
}
