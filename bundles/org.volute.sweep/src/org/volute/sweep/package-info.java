/** Trade studies: one scenario solved at every point of a grid, on local threads or on Slurm. */
@NonNullByDefault
package org.volute.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
