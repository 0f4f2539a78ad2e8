/** The guidance service, which flies a feedback law towards the target to seed the optimiser. */
@NonNullByDefault
package org.volute.guidance;

import org.eclipse.jdt.annotation.NonNullByDefault;
