/** Text as people save and type it: encodings, numbers, dates and near misses. Shared by Volute's file readers and writers. */
@NonNullByDefault
package org.volute.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
