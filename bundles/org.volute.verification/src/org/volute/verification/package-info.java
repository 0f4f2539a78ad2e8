/** The independent flight that every result must pass before it is called optimal. */
@NonNullByDefault
package org.volute.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
