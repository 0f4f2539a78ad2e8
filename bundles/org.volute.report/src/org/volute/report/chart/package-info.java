/** The report's charts as JFreeChart objects, for interactive views. */
@NonNullByDefault
package org.volute.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
