/** The file format and the rules behind the scenario API. */
@NonNullByDefault
package org.volute.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
