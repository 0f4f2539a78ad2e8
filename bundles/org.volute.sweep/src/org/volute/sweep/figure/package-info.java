/** What people are shown of a study, the same in the report, the editor and the terminal. */
@NonNullByDefault
package org.volute.sweep.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
