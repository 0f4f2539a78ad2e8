/** The run folder: how a result is saved, and read back without solving. */
@NonNullByDefault
package org.volute.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
