/** Simulated missions: their figures, the statistics of those, and the report. */
@NonNullByDefault
package org.volute.report.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
