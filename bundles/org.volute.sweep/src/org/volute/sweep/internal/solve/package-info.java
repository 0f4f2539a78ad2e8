/** The order in which points are solved, and which of them are solved again. */
@NonNullByDefault
package org.volute.sweep.internal.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
