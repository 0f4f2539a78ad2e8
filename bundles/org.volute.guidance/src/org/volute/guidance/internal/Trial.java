package org.volute.guidance.internal;

import org.volute.guidance.Flight;

/**
 * One flight of the law.
 *
 * @param tuning its parameters
 * @param flight its path
 * @param drift the drift by J2 along it
 * @param days the time of flight, plus an allowance for what is missing
 * @param fuel the share of the mass burnt, with the same allowance
 */
record Trial(Tuning tuning, Flight flight, Drift drift, double days, double fuel) {}
