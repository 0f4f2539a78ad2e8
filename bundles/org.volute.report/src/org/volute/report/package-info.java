/** What people read of a result: its phases, histories, operator tables and HTML report. Needs no graphics toolkit. */
@NonNullByDefault
package org.volute.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
