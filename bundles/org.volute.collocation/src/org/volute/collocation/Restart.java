package org.volute.collocation;

/** An optimum in the form that the service which made it can start from. Immutable. */
public interface Restart {}
