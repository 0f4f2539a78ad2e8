/** What a tracked state means for a plan in flight: the problem that is left, and the thrust that was really there. */
@NonNullByDefault
package org.volute.planner.replan;

import org.eclipse.jdt.annotation.NonNullByDefault;
