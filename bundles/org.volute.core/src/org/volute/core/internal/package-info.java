/** The data behind {@link org.volute.core.Environment}. */
@NonNullByDefault
package org.volute.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
