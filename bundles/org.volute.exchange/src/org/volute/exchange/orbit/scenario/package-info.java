/** Puts an imported orbit into a scenario, alike for the command line and the workbench. */
@NonNullByDefault
package org.volute.exchange.orbit.scenario;

import org.eclipse.jdt.annotation.NonNullByDefault;
