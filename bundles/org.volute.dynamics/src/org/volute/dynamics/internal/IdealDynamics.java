package org.volute.dynamics.internal;

import org.osgi.service.component.annotations.Component;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Dynamics;
import org.volute.dynamics.Model;

/** The paper's model: zonal gravity, one steerable engine and a logistic shadow. */
@Component
public final class IdealDynamics implements Dynamics {
    @Override
    public Model model(TransferProblem problem) {
        return new IdealModel(problem);
    }
}
