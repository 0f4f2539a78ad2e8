/**
 * The guess for small transfers and moves along the orbit. With the motion linearised, the problem is convex at each
 * final angle, so it is solved globally there, and every angle can be looked at.
 */
@NonNullByDefault
package org.volute.collocation.internal.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
