/** The section of the benchmark that times studies. */
@NonNullByDefault
package org.volute.sweep.internal.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
