package org.volute.ui.tests;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orekit.forces.ForceModel;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.volute.core.ForceProvider;
import org.volute.core.ForceProvider.Parameter;
import org.volute.core.TransferProblem;
import org.volute.ui.internal.Ids;

/** A contributed force for the workbench to show: more J2. */
final class Bulge implements ForceProvider {
    /** Offers one, as a bundle would. */
    static ServiceRegistration<ForceProvider> install() {
        return FrameworkUtil.getBundle(Ids.class)
                .getBundleContext()
                .registerService(ForceProvider.class, new Bulge(), null);
    }

    @Override
    public String id() {
        return "org.example.bulge";
    }

    @Override
    public String description() {
        return "Tidal bulge";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("j2", "What the bulge adds to the Earth's J2.", Optional.empty()),
                new Parameter("radiusKm", "The radius that it refers to (km).", Optional.of("6378")));
    }

    @Override
    public ForceModel create(Map<String, String> values, TransferProblem problem) {
        double j2 = Double.parseDouble(values.get("j2"));
        if (Math.abs(j2) > 1e-5) {
            throw new IllegalArgumentException("j2 must be within 1e-5 of 0.");
        }
        return new J2OnlyPerturbation(
                problem.body().mu(),
                1000 * Double.parseDouble(values.get("radiusKm")),
                j2,
                problem.departure().frame());
    }
}
