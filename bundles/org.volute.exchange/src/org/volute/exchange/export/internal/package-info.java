/** The sampling of states and thrust, and the writer of each format. */
@NonNullByDefault
package org.volute.exchange.export.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
