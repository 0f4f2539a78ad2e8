/** The default collocation service. */
@NonNullByDefault
package org.volute.collocation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
