/** The collocation service, which turns a guess into an optimum by a sequence of meshes. */
@NonNullByDefault
package org.volute.collocation;

import org.eclipse.jdt.annotation.NonNullByDefault;
