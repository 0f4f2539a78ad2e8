/** Writes the report's HTML and SVG. */
@NonNullByDefault
package org.volute.report.internal.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
