/** Makes a sequence of burns keep the limits on their lengths, their gaps and their times. */
@NonNullByDefault
package org.volute.collocation.internal.burns;

import org.eclipse.jdt.annotation.NonNullByDefault;
