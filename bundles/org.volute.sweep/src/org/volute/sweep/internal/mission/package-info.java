/** Flies simulated missions: the errors that are drawn, the true flight, and the loop of tracking and planning. */
@NonNullByDefault
package org.volute.sweep.internal.mission;

import org.eclipse.jdt.annotation.NonNullByDefault;
