/**
 * Lets the packaged product draw SVG icons on Java 17, as the fragment that comes with Eclipse 4.38 needs Java 21. It is
 * not on the update site.
 */
@NonNullByDefault
package org.volute.swt.svg.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
