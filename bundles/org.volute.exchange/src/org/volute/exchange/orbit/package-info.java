/** Orbit import: CCSDS OPM, OMM and OEM as KVN or XML, and two-line elements. Start at {@link org.volute.exchange.orbit.OrbitFile}. */
@NonNullByDefault
package org.volute.exchange.orbit;

import org.eclipse.jdt.annotation.NonNullByDefault;
