/**
 * The conditions of a target, as terminal rows. Each is an {@code ElementMap} that restates the final orbit, so that the
 * same few rows of fixed elements serve them all.
 */
@NonNullByDefault
package org.volute.collocation.internal.terminal;

import org.eclipse.jdt.annotation.NonNullByDefault;
