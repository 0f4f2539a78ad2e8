/** Simulations of whole missions, in a folder, on threads or on Slurm. */
@NonNullByDefault
package org.volute.sweep.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
