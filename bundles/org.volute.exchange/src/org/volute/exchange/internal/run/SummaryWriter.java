package org.volute.exchange.internal.run;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.core.Arrival;
import org.volute.core.Attempt;
import org.volute.core.Attempt.Reached;
import org.volute.core.Departure;
import org.volute.core.Effort;
import org.volute.core.Figures;
import org.volute.core.ForceEffect;
import org.volute.core.GeoPasses;
import org.volute.core.Limit;
import org.volute.core.LimitRecord;
import org.volute.core.LimitUse;
import org.volute.core.MeshRecord;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.PlanSurvey;
import org.volute.core.ReplanRecord;
import org.volute.core.SearchRecord;
import org.volute.core.SearchRecord.WeakerTest;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.core.Verification;
import org.volute.core.Verification.Miss;
import org.volute.core.text.LocalTimes;
import org.volute.core.text.Numbers;
import org.volute.exchange.ScenarioCopy;
import org.volute.report.Ends;
import org.volute.report.OrbitFigure;
import org.volute.report.Report;
import org.volute.report.Timeline;
import org.volute.report.Timeline.Span;
import org.volute.report.Timeline.Steering;

/** Writes one summary. Every key is always there; a number that is missing or not finite is null. */
public final class SummaryWriter {
    /** Raised only when an older reader would misread the folder. */
    static final int FORMAT_VERSION = 1;

    private static final double NONE = Double.NaN;

    private final TransferProblem problem;
    private final TransferResult result;
    private final Report report;
    private final StringWriter text = new StringWriter();
    private final JsonWriter json = new JsonWriter(text);

    /** Makes a writer for one use. */
    public SummaryWriter(TransferProblem problem, TransferResult result, Report report) {
        this.problem = problem;
        this.result = result;
        this.report = report;
    }

    /** {@return the file, given the name of the scenario's copy and the checksum of the trajectory's file} */
    public byte[] write(ScenarioCopy scenario, String copyName, long trajectoryChecksum, Optional<ReplanRecord> replan)
            throws IOException {
        Departure departure = problem.departure();
        json.setIndent("  ");
        json.beginObject();
        json.name("formatVersion").value(FORMAT_VERSION);
        json.name("status").value(result.status().label());
        json.name("message").value(result.message());
        json.name("name").value(problem.name());
        json.name("epoch")
                .value(departure.epoch().toStringRfc3339(departure.environment().utc()));
        json.name("frame").value(departure.axes().name());
        json.name("frameEpoch")
                .value(departure
                        .axesEpoch()
                        .toStringRfc3339(departure.environment().utc()));
        figures(result.figures().orElse(new Figures(NONE, NONE, NONE, NONE, NONE, NONE)));
        number("highestAltitudeKm", report.survey().inUnits(Limit.MAX_ALTITUDE));
        number("protonFluence", report.survey().inUnits(Limit.MAX_PROTON_FLUENCE));
        ends(report.ends());
        replan(replan);
        effort(result.effort());
        strings("warnings", result.warnings());
        verification(result.verification().orElse(new Verification(List.of())));
        forces(result.forces());
        limits(result.limits());
        geoPasses(report.survey().geoPasses());
        search(result.search());
        operations();
        meshes(result.effort().meshes());
        strings("dataSources", report.sources());

        json.name("scenario").beginObject().name("file").value(copyName);
        json.name("origin").value(scenario.origin());
        json.name("crc32").value(Checksums.of(scenario.bytes())).endObject();
        json.name("trajectory")
                .beginObject()
                .name("rows")
                .value(result.trajectory().size());
        json.name("crc32").value(trajectoryChecksum).endObject();
        json.endObject();
        return text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    private void figures(Figures figures) throws IOException {
        number("days", figures.days());
        number("fuelKg", figures.fuel());
        number("deltaVKmS", figures.deltaV() / 1000);
        number("revolutions", figures.revolutions());
        number("finalLongitudeDeg", Math.toDegrees(figures.finalLongitude()));
        number("lowestAltitudeKm", figures.lowestAltitude() / 1000);
    }

    private void replan(Optional<ReplanRecord> record) throws IOException {
        if (record.isEmpty()) {
            json.name("replan").nullValue();
            return;
        }
        ReplanRecord replan = record.get();
        json.name("replan").beginObject().name("parent").value(replan.parent());
        number("flownDays", replan.flown() / Objective.DAY);
        number("distanceKm", replan.distance() / 1000);
        number("orbitMissMS", replan.orbitMiss());
        number("plannedThrustN", replan.plannedThrust());
        number("suggestedThrustN", replan.suggestedThrust().orElse(NONE));
        json.name("thrustAdopted").value(replan.adopted());
        number("arrivalChangeDays", replan.delay() / Objective.DAY);
        number("fuelChangeKg", replan.extraFuel());
        json.endObject();
    }

    private void ends(Ends ends) throws IOException {
        Optional<Arrival> arrival = ends.arrival();
        double east = arrival.isPresent() ? arrival.get().longitude().orElse(NONE) : NONE;
        double time = arrival.isPresent() ? arrival.get().nodeLocalTime().orElse(NONE) : NONE;
        number("arrivalLongitudeDeg", Math.toDegrees(east));
        json.name("arrivalLtan").value(Double.isNaN(time) ? null : LocalTimes.format(Math.rint(time)));
        json.name("initial").beginObject();
        orbit("osculating", Optional.of(ends.initial()));
        orbit("mean", ends.initialMean());
        json.endObject().name("arrival").beginObject();
        orbit("osculating", arrival.map(Arrival::osculating));
        orbit("mean", arrival.map(Arrival::mean));
        json.endObject();
    }

    private void orbit(String name, Optional<Orbit> orbit) throws IOException {
        json.name(name).beginObject();
        for (OrbitFigure figure : OrbitFigure.values()) {
            number(figure.key(), orbit.isPresent() ? figure.of(orbit.get(), problem.body()) : NONE);
        }
        json.endObject();
    }

    private void effort(Effort effort) throws IOException {
        List<MeshRecord> meshes = effort.meshes();
        number(
                "meshError",
                meshes.isEmpty() ? NONE : meshes.get(meshes.size() - 1).error());
        json.name("nodes")
                .value(meshes.isEmpty() ? 0 : meshes.get(meshes.size() - 1).nodes());
        json.name("iterations").value(effort.iterations());
        json.name("solver").value(effort.solver());
        json.name("threads").value(effort.threads());
        number("seconds", effort.seconds());
    }

    private void verification(Verification verification) throws IOException {
        json.name("verification").beginObject().name("passed").value(verification.passed());
        json.name("misses").beginObject();
        for (Miss miss : verification.misses()) {
            json.name(miss.key()).beginObject().name("label").value(miss.label());
            number("value", miss.value());
            number("limit", miss.limit());
            json.name("unit").value(miss.unit()).endObject();
        }
        json.endObject().endObject();
    }

    private void forces(List<ForceEffect> forces) throws IOException {
        json.name("forces").beginArray();
        for (ForceEffect force : forces) {
            json.beginObject().name("key").value(force.key());
            json.name("label").value(force.label());
            number("netDeltaVMS", force.netDeltaV());
            number("grossDeltaVMS", force.grossDeltaV());
            json.endObject();
        }
        json.endArray();
    }

    private void limits(LimitRecord limits) throws IOException {
        json.name("limits").beginArray();
        for (LimitUse use : limits.uses()) {
            Limit limit = use.limit();
            json.beginObject().name("key").value(limit.key());
            json.name("label").value(limit.label()).name("unit").value(limit.unit());
            // The way through SI units must not turn the user's 100 into 100.00000000000001.
            number("allowed", Numbers.round(use.allowed() / limit.unitSize(), 14));
            number("reached", use.reached() / limit.unitSize());
            number("free", use.free() / limit.unitSize());
            json.name("binds").value(use.binds()).endObject();
        }
        json.endArray().name("freeTransfer").beginObject();
        cost("days", "fuelKg", limits.free());
        cost("extraDays", "extraFuelKg", result.costOfLimits());
        json.endObject();
    }

    private void cost(String days, String fuel, Optional<LimitRecord.Cost> cost) throws IOException {
        number(days, cost.isPresent() ? cost.get().days() : NONE);
        number(fuel, cost.isPresent() ? cost.get().fuel() : NONE);
    }

    private void geoPasses(GeoPasses passes) throws IOException {
        json.name("geoPasses").beginObject().name("count").value(passes.count());
        number("seconds", passes.duration());
        date("first", passes.first());
        date("last", passes.last());
        date("arrival", passes.arrival());
        json.endObject();
    }

    private void date(String name, OptionalDouble time) throws IOException {
        json.name(name).value(time.isPresent() ? OperatorTables.utc(problem.departure(), time.getAsDouble()) : null);
    }

    private void search(SearchRecord search) throws IOException {
        json.name("search").beginObject();
        Optional<Attempt> winner = search.winner();
        json.name("route").value(winner.isPresent() ? winner.get().route() : null);
        number("remainingGain", search.remainingGain().orElse(NONE));
        strings(
                "weakerTests",
                search.weakerTests().stream().map(WeakerTest::label).toList());
        json.name("attempts").beginArray();
        for (Attempt attempt : search.attempts()) {
            json.beginObject().name("route").value(attempt.route());
            json.name("guess").value(attempt.guess());
            json.name("stage").value(attempt.stage());
            json.name("ending").value(attempt.ending().label());
            json.name("reason").value(attempt.reason());
            number("figure", attempt.figure());
            number("threshold", attempt.threshold());
            Reached reached = attempt.reached().orElse(new Reached(NONE, NONE, NONE));
            number("days", reached.duration() / Objective.DAY);
            number("fuelKg", reached.fuel());
            number("revolutions", reached.revolutions());
            json.endObject();
        }
        json.endArray().endObject();
    }

    private void operations() throws IOException {
        Timeline timeline = report.timeline();
        json.name("operations").beginObject();
        json.name("burns").value(timeline.burns().size());
        json.name("eclipses").value(timeline.eclipses().size());
        span("shortestBurnS", "shortestBurnStart", timeline.shortestBurn());
        span("longestEclipseS", "longestEclipseStart", timeline.longestEclipse());
        Steering steering = timeline.steering().orElse(new Steering(NONE, NONE, NONE, NONE, NONE));
        number("inPlaneMinDeg", Math.toDegrees(steering.minInPlane()));
        number("inPlaneMaxDeg", Math.toDegrees(steering.maxInPlane()));
        number("outOfPlaneMinDeg", Math.toDegrees(steering.minOutOfPlane()));
        number("outOfPlaneMaxDeg", Math.toDegrees(steering.maxOutOfPlane()));
        number("peakSlewRateDegS", Math.toDegrees(steering.peakSlewRate()));
        PlanSurvey survey = report.survey();
        number("longestBurnS", survey.inUnits(Limit.MAX_BURN));
        number("shortestGapS", survey.inUnits(Limit.MIN_COAST));
        number("dutyCycle", survey.inUnits(Limit.DUTY_CYCLE));
        number("eclipseMarginS", survey.inUnits(Limit.ECLIPSE_MARGIN));
        number("slewRateDegH", survey.inUnits(Limit.MAX_SLEW_RATE));
        number("peakRollRateDegH", survey.rollDegH());
        json.name("flips").value(survey.roll().flips());
        json.endObject();
    }

    private void span(String duration, String start, Optional<Span> span) throws IOException {
        if (span.isPresent()) {
            number(duration, span.get().duration());
            json.name(start)
                    .value(OperatorTables.utc(problem.departure(), span.get().start()));
        } else {
            json.name(duration).nullValue().name(start).nullValue();
        }
    }

    private void meshes(List<MeshRecord> meshes) throws IOException {
        json.name("meshHistory").beginArray();
        for (MeshRecord mesh : meshes) {
            json.beginObject().name("stage").value(mesh.stage());
            json.name("segments").value(mesh.segments());
            json.name("nodes").value(mesh.nodes());
            json.name("variables").value(mesh.variables());
            number("error", mesh.error());
            json.name("iterations").value(mesh.iterations());
            number("seconds", mesh.seconds());
            json.endObject();
        }
        json.endArray();
    }

    private void strings(String name, List<String> values) throws IOException {
        json.name(name).beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }

    private void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.name(name).value(value);
        } else {
            json.name(name).nullValue();
        }
    }
}
