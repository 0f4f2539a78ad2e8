/** The default dynamics service, over kernels that the build generates. */
@NonNullByDefault
package org.volute.dynamics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
