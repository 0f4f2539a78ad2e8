/** Plans the rest of a saved run from an orbit file, for the command line and the workbench alike. */
@NonNullByDefault
package org.volute.exchange.replan;

import org.eclipse.jdt.annotation.NonNullByDefault;
