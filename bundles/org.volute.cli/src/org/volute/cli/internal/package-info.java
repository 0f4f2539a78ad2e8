/** The {@code volute} command. */
@NonNullByDefault
package org.volute.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
