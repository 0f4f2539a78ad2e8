/** Starts the part of the packaged product that the command line needs. Runs on the class path, outside OSGi. */
@NonNullByDefault
package org.volute.launcher.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
