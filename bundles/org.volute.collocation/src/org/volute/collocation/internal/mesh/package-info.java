/** Meshes: how they are laid out, filled from an earlier path, judged, refined and sampled. */
@NonNullByDefault
package org.volute.collocation.internal.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
