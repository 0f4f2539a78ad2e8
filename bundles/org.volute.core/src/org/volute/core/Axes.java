package org.volute.core;

/** The inertial axes in which a problem's orbits and its trajectory are given. */
public enum Axes {
    /** The mean equator and equinox of J2000. */
    EME2000,
    /** The true equator and equinox, frozen at the problem's epoch. */
    TOD
}
