/** How the variables of a study change its scenario. */
@NonNullByDefault
package org.volute.sweep.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
