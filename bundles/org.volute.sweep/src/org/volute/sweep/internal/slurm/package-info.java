/** Submitting a study to Slurm. */
@NonNullByDefault
package org.volute.sweep.internal.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
