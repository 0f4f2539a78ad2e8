/** The spacecraft's limits as terms of a program, and as gates on the thrust of a relaxed one. */
@NonNullByDefault
package org.volute.collocation.internal.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;
