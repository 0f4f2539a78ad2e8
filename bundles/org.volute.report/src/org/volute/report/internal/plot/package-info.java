/** What each chart shows, apart from how it is painted. The report paints it as SVG, the views with JFreeChart. */
@NonNullByDefault
package org.volute.report.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
