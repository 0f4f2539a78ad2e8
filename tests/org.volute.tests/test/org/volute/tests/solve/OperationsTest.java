package org.volute.tests.solve;

import org.orekit.time.AbsoluteDate;
import org.volute.core.Figures;
import java.nio.file.Files;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.volute.core.Limit;
import org.volute.core.Limits;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.core.Objective;
import org.volute.core.Outage;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import net.jqwik.api.Property;
import org.volute.tests.Rig;
import org.volute.exchange.RunFolder;
import org.volute.exchange.RunWriter;
import org.volute.exchange.ScenarioCopy;
import org.volute.model.ScenarioDocument;
import net.jqwik.api.ShrinkingMode;
import org.volute.core.Status;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.junit.jupiter.params.provider.ValueSource;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.assertEquals;

/** Plans within the spacecraft's limits. */
class OperationsTest {
    private static final double DEG_H = Limit.MAX_SLEW_RATE.unitSize();
    private static final double HOUR = 3600;

    /** GTO to GEO in 26 days at the least. The cheapest transfer in 36 has burns of many lengths. */
    private static final String SCENARIO = """
            <scenario xmlns="urn:volute:scenario:1" name="Limits" epoch="2030-03-01T00:00:00Z">
              <spacecraft massKg="1000" thrustN="1.1" ispS="2000"/>
              <initial><keplerian aKm="24400" e="0.72" iDeg="20" raanDeg="0" argPeriapsisDeg="0"/></initial>
              <target><keplerian aKm="42164" e="0" iDeg="0"/></target>
              %s
            </scenario>
            """;

    private static final String CHEAPEST = "<objective alpha='1' maxDays='36'/>";

    @TempDir
    Path folder;

    static Stream<Arguments> limits() {
        return Stream.of(
                Arguments.of(Limit.MIN_BURN, CHEAPEST, "<operations minBurnS='7200'/>"),
                Arguments.of(Limit.MAX_BURN, "", "<operations maxBurnS='14400' minCoastS='900'/>"),
                Arguments.of(Limit.MIN_COAST, "", "<operations minCoastS='5400'/>"),
                Arguments.of(Limit.DUTY_CYCLE, "", "<operations dutyCycle='0.6'/>"),
                Arguments.of(Limit.ECLIPSE_MARGIN, "", "<operations eclipseMarginS='600'/>"),
                Arguments.of(Limit.OUTAGES, CHEAPEST, "<operations><outage start='2030-03-02T00:00:00Z' hours='12' everyDays='7'/></operations>"),
                Arguments.of(Limit.MAX_SLEW_RATE, "", "<operations maxSlewDegH='80'/>"),
                Arguments.of(Limit.MAX_ALTITUDE, "", "<limits maxAltitudeKm='38000'/>"),
                Arguments.of(Limit.MAX_PROTON_FLUENCE, "", "<limits maxProtonFluence='7e10'/>"));
    }

    /** The bound of 2 % is what a flight-dynamics team is promised. */
    @ParameterizedTest
    @MethodSource("limits")
    void theWrittenTableKeepsALimitThatTheFreeOneBreaks(Limit limit, String objective, String element) throws Exception {
        TransferProblem limited = written("limited", objective + element);
        written("free", objective);
        double allowed = limited.limits().get(limit);
        double sign = limit.isUpper() ? 1 : -1;
        double with = new WrittenPlan(folder.resolve("limited").resolve(RunFolder.TRAJECTORY)).reached(limit, limited);
        double without = new WrittenPlan(folder.resolve("free").resolve(RunFolder.TRAJECTORY)).reached(limit, limited);
        assertTrue(sign * (with - allowed) <= 0.02 * allowed, with + " against " + allowed);
        assertTrue(sign * (without - allowed) > 0.05 * allowed, without + " against " + allowed);
    }

    private TransferProblem written(String name, String elements) throws Exception {
        Path file = Files.writeString(folder.resolve(name + ".volute"), SCENARIO.formatted(elements));
        TransferProblem problem = ScenarioDocument.read(file).toProblem(Rig.ENVIRONMENT);
        TransferResult result = Rig.solve(problem);
        Problems.optimal(result);
        try (RunWriter writer = RunWriter.open(folder.resolve(name), problem, new ScenarioCopy("", Files.readAllBytes(file)))) {
            writer.commit(result);
        }
        return problem;
    }

    /** An engine that is off for 12 hours in 168 needs 7.7 % longer, and an outage more or less is 0.4 %. */
    @Test
    void aWeeklyOutageCostsAboutItsHours() throws Exception {
        TransferProblem free = Rig.example("gto-geo-time");
        AbsoluteDate start = free.departure().epoch().shiftedBy(3 * Objective.DAY);
        double extra = extra(free.with(Limits.NONE.with(new Outage(start, 12 * HOUR, 7 * Objective.DAY))));
        assertEquals(0.077, extra, 0.013);
    }

    /** The free plan turns faster on only 0.5 % of its thrust time, so the limit cannot cost more than about that. */
    @Test
    void aLargeSatellitesSlewRateCostsLittle() throws Exception {
        double extra = extra(Rig.example("electric-gto-geo").with(Limits.NONE.with(Limit.MAX_SLEW_RATE, 100 * DEG_H)));
        assertTrue(extra > -2e-4 && extra < 0.005, "" + extra);
    }

    /** A burn is short only where thrust is barely worth its fuel, so dropping or lengthening it costs next to nothing. */
    @Test
    void aShortestBurnOfHalfAnHourCostsLittleFuel() throws Exception {
        double extra = extra(Rig.example("gto-geo-fuel").with(Limits.NONE.with(Limit.MIN_BURN, HOUR / 2)));
        assertTrue(extra > -2e-4 && extra < 0.003, "" + extra);
    }

    /** {@return what the limits add to the cost, as a share} */
    private static double extra(TransferProblem limited) throws Exception {
        return cost(limited) / cost(limited.with(Limits.NONE)) - 1;
    }

    private static double cost(TransferProblem problem) throws Exception {
        Figures figures = Problems.optimum(problem);
        return problem.objective().cost(figures.duration(), figures.fuel());
    }

    /**
     * Thrust across the plane is worth |cos u|. Fired for a share d of each orbit, about the nodes, it gives sin(πd/2) of
     * what it gives all round; spread evenly it would give d. One revolution in 40 is the doubt.
     */
    @Test
    void aDutyCyclePutsTheBurnsAtTheNodes() throws Exception {
        TransferProblem free = Problems.ideal(Problems.orbit(20_000, 0, 10), Problems.target(20_000, 0, 13, Problems.FREE, Problems.FREE), 0.5);
        assertEquals(1 / Math.sin(Math.PI / 2 * 0.3), 1 + extra(free.with(Limits.NONE.with(Limit.DUTY_CYCLE, 0.3))), 0.08);
    }

    /** A plan that keeps the tighter limit keeps the looser one too. Local optima differ by a fraction of a revolution. */
    @Property(tries = 5, seed = "13", shrinking = ShrinkingMode.OFF)
    void tighteningALimitNeverLowersTheCost(@ForAll @IntRange(max = 4) int kind, @ForAll @IntRange(max = 100) int percent) throws Exception {
        double looser = cost(tightened(kind, percent / 200.0));
        assertTrue(cost(tightened(kind, percent / 200.0 + 0.5)) > 0.999 * looser);
    }

    private static TransferProblem tightened(int kind, double share) {
        return Problems.quickGto().with(switch (kind) {
            case 0 -> Limits.NONE.with(Limit.DUTY_CYCLE, 0.9 - 0.4 * share);
            case 1 -> Limits.NONE.with(Limit.ECLIPSE_MARGIN, 60 + 1200 * share);
            case 2 -> Limits.NONE.with(Limit.MAX_SLEW_RATE, (200 - 140 * share) * DEG_H);
            case 3 -> Limits.NONE.with(Limit.MAX_ALTITUDE, 46e6 - 9e6 * share);
            default -> Limits.NONE.with(Limit.MAX_BURN, (9 - 6 * share) * HOUR).with(Limit.MIN_COAST, HOUR);
        });
    }

    /** The first passes through the belt cannot be avoided, and give far more than this. */
    @Test
    void aFluenceThatNoTransferMeetsIsInfeasibleAndTheNearestIsTold() throws Exception {
        TransferResult result = Rig.solve(Problems.quickGto().with(Limits.NONE.with(Limit.MAX_PROTON_FLUENCE, 1e13)));
        assertEquals(Status.INFEASIBLE, result.status(), result.message());
        assertTrue(result.message().matches(".*maxProtonFluence, which is 1e9: the nearest reaches [\\d.]+e\\d+ per cm².*"), result.message());
    }

    /** The free transfer takes 26 days at full thrust, and so cannot be flown in 30 at half. */
    @Test
    void aDeadlineThatTheDutyCycleRulesOutIsInfeasible() throws Exception {
        TransferResult result = Rig.solve(Problems.quickGto().with(Problems.objective(1, 0, 30)).with(Limits.NONE.with(Limit.DUTY_CYCLE, 0.5)));
        assertEquals(Status.INFEASIBLE, result.status(), result.message());
        assertTrue(result.message().contains("needs at least"), result.message());
    }

    /** The verifier flies each limit and the target, and the plan is optimal only if it passes. */
    @ParameterizedTest
    @ValueSource(strings = {"comsat-operations", "smallsat-operations"})
    void limitsCombineWithForcesAndMovingTargets(String example) throws Exception {
        TransferResult result = Rig.solve(Rig.example(example));
        Problems.optimal(result);
        assertTrue(result.limits().uses().stream().filter(use -> use.binds()).count() >= 3, result.limits().toString());
    }
}
