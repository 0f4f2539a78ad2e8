package org.volute.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.volute.tests.solve.Problems.FREE;
import static org.volute.tests.solve.Problems.orbit;
import static org.volute.tests.solve.Problems.real;
import static org.volute.tests.solve.Problems.target;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.volute.core.Figures;
import org.volute.core.GuidanceSettings;
import org.volute.core.Progress;
import org.volute.core.Status;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.RunOptions;
import org.volute.tests.Rig;

/** The guidance law alone. */
class GuessTest {
    private static TransferResult guess(TransferProblem problem) throws Exception {
        TransferResult result = Rig.planner().guess(problem, RunOptions.defaults(), Progress.SILENT);
        assertEquals(Status.GUESS, result.status(), result.message());
        return result;
    }

    private static Figures guess(String name, double azimuthDeg, double elevationDeg, double cutoff) throws Exception {
        TransferProblem p = Rig.example(name);
        GuidanceSettings given = new GuidanceSettings(
                OptionalDouble.of(Math.toRadians(azimuthDeg)),
                OptionalDouble.of(Math.toRadians(elevationDeg)),
                OptionalDouble.of(cutoff));
        return guess(new TransferProblem(
                        p.name(),
                        p.departure(),
                        p.target(),
                        p.spacecraft(),
                        p.body(),
                        p.eclipse(),
                        p.objective(),
                        p.minAltitude(),
                        given,
                        p.solver()))
                .figures()
                .orElseThrow();
    }

    /** The paper gives 120.42 d with 169.79 kg, and 44.96 d with 289.9 kg. It does not say where the law stops, and
     * the last per cent of the way costs several per cent of the fuel. */
    @Test
    void thePapersParametersGiveThePapersGuesses() throws Exception {
        Figures gto = guess("gto-geo-time", 7, 45, 0);
        assertEquals(120.42, gto.days(), 1.2);
        assertEquals(169.79, gto.fuel(), 1.7);
        Figures leo = guess("leo-geo-time", 20, 30, 0);
        assertEquals(44.96, leo.days(), 1.4);
        assertEquals(289.9, leo.fuel(), 8.7);
    }

    @Test
    void aCutoffTradesTimeForFuel() throws Exception {
        Figures eager = guess("gto-geo-time", 7, 45, 0);
        Figures thrifty = guess("gto-geo-time", 7, 45, 0.3);
        assertTrue(thrifty.days() > eager.days() && thrifty.fuel() < 0.95 * eager.fuel(), thrifty + " " + eager);
    }

    @Test
    void tuningDoesAtLeastAsWellAsThePaperDidByHand() throws Exception {
        assertTrue(guess(Rig.example("leo-geo-time")).figures().orElseThrow().days() <= 44.96);
        Figures thrifty = guess(Rig.example("leo-geo-fuel")).figures().orElseThrow();
        assertTrue(thrifty.days() <= 76.7 && thrifty.fuel() <= 271.01, thrifty.toString());
    }

    /** The node drifts back by 4.5 degrees a day, so 90 degrees take about 20 days. */
    @Test
    void theLawWaitsForANodeThatItCannotSteerTo() throws Exception {
        TransferResult result = guess(real(orbit(6928, 0, 53), target(7378, 0, 53, -90, FREE), 0.5));
        assertTrue(result.message().contains("waiting"), result.message());
        assertEquals(21, result.figures().orElseThrow().days(), 2);
    }
}
