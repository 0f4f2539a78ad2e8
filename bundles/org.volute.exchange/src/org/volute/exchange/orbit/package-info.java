/** Orbit import: CCSDS orbit messages, two-line elements, STK ephemerides and SP3. Start at {@link org.volute.exchange.orbit.OrbitFile}. */
@NonNullByDefault
package org.volute.exchange.orbit;

import org.eclipse.jdt.annotation.NonNullByDefault;
