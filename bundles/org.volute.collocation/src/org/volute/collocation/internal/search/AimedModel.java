package org.volute.collocation.internal.search;

import org.volute.collocation.internal.limits.DelegatingModel;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Model;

/**
 * A model with another target, for the guidance law.
 *
 * @param physics the model
 * @param target a plain one, in its working axes
 * @param problem the model's, with that target in its own axes
 */
record AimedModel(Model physics, Target target, TransferProblem problem) implements DelegatingModel {
    AimedModel(Model physics, Target target) {
        this(physics, target, physics.problem().with(target.essential(physics.isMirrored())));
    }
}
