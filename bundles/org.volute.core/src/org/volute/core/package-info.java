/** The immutable values that every part of Volute speaks, in SI units and radians. */
@NonNullByDefault
package org.volute.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
