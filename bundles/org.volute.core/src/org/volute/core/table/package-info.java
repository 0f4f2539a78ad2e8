/** Reads a trajectory between its rows: burns, eclipses, the thrust axis and the attitude. Nothing here throws on the table of a failed run. */
@NonNullByDefault
package org.volute.core.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
