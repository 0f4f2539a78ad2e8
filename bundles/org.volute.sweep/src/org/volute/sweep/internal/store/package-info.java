/** The files of a study's folder. */
@NonNullByDefault
package org.volute.sweep.internal.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
