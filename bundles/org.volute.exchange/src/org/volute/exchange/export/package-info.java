/** Writes a result for other tools: CCSDS OEM, OCM and AEM, STK and GMAT. Start at {@link org.volute.exchange.export.Export}. */
@NonNullByDefault
package org.volute.exchange.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
