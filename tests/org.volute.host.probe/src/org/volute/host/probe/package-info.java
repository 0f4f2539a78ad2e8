/** Stands in for the user in the installation tests. It knows Eclipse alone, and none of our classes. */
@NonNullByDefault
package org.volute.host.probe;

import org.eclipse.jdt.annotation.NonNullByDefault;
