/**
 * Scenario files: reading, checking, saving, and turning them into transfer problems. Start at {@link
 * org.volute.model.ScenarioDocument}; the EMF objects are in {@code org.volute.model.scenario}.
 */
@NonNullByDefault
package org.volute.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
