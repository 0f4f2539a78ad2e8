/** Arithmetic on the rows of a trajectory. */
@NonNullByDefault
package org.volute.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
