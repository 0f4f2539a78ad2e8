/** What a section of {@code volute benchmark} is, and what it works with. For Volute's own bundles. */
@NonNullByDefault
package org.volute.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
