package org.volute.collocation.internal;

import org.osgi.service.component.annotations.Component;
import org.volute.collocation.Collocation;
import org.volute.collocation.Job;
import org.volute.collocation.Optimum;
import org.volute.collocation.internal.search.Search;

/** Legendre-Gauss-Radau collocation with continuation, a search over the revolutions, and hp refinement. */
@Component
public final class RadauCollocation implements Collocation {
    @Override
    public Optimum optimise(Job job) {
        return new Search(job).run();
    }
}
