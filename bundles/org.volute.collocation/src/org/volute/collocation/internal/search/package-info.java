/**
 * The search: the sequence of meshes and eased problems that leads from a guess to the optimum. Read it from
 * {@link org.volute.collocation.internal.search.Search}, with docs/method.md beside it.
 */
@NonNullByDefault
package org.volute.collocation.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
