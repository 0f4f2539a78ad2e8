/** A problem's forces as Orekit's models, and the one flight under them. It shares no equation with the optimiser. */
@NonNullByDefault
package org.volute.flight;

import org.eclipse.jdt.annotation.NonNullByDefault;
