/** The HTML report of a study. */
@NonNullByDefault
package org.volute.sweep.internal.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
