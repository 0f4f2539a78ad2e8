/** The sections that time the planner. */
@NonNullByDefault
package org.volute.benchmark.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
