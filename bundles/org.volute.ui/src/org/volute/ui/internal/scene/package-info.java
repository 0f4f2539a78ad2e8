/** Draws a transfer in three dimensions into an array of pixels. Needs no display, so it runs on any thread. */
@NonNullByDefault
package org.volute.ui.internal.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
