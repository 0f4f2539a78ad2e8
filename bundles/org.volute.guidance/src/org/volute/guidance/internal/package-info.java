/** The paper's Lyapunov law, its coasting rule and its automatic tuning. */
@NonNullByDefault
package org.volute.guidance.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
