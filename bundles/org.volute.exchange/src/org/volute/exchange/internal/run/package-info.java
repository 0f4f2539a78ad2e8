/** The files of a run folder, and how they are replaced as a whole. */
@NonNullByDefault
package org.volute.exchange.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
