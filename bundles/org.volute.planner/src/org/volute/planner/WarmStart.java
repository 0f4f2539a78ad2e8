package org.volute.planner;

/**
 * An optimum kept in memory to start the solve of a nearby problem. Immutable, so it can seed several solves at once.
 * It takes about 15 kB a revolution, and twice that with limits. Only the planner implements this.
 */
public interface WarmStart {}
