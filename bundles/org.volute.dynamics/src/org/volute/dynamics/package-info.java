/** The equations of motion in ideal elements, with the shadow and with exact derivatives. */
@NonNullByDefault
package org.volute.dynamics;

import org.eclipse.jdt.annotation.NonNullByDefault;
