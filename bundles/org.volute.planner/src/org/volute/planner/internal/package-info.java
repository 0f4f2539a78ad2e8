/** The default planner. */
@NonNullByDefault
package org.volute.planner.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
