package org.volute.benchmark.internal;

import org.volute.benchmark.Bench;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.RealForces;
import org.volute.benchmark.Section;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;

/** Solves the generated missions under all the built-in forces. */
@Component(service = Section.class, property = "service.ranking:Integer=1")
public final class ForcedMissionsSection extends MissionsSection {
    @Override
    public String id() {
        return "forced";
    }

    @Override
    public String title() {
        return "Generated missions under all forces, one a thread";
    }

    @Override
    TransferProblem mission(Bench bench, int number, Environment environment) {
        return RealForces.mission(number, environment);
    }
}
