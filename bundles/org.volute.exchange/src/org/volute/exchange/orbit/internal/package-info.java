/** Finds the orbits in a file as people save it, and hands each to Orekit in a clean form. */
@NonNullByDefault
package org.volute.exchange.orbit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
