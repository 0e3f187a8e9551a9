package org.vbar.input.orbits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;
import org.orekit.orbits.KeplerianMotionCartesianUtility;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.units.Words;

/**
 * The state whose numerical orbit follows SGP4 best over a day, by least squares. SGP4's own state lacks the short
 * periodic terms of a real gravity field, so its energy is off and it drifts by kilometres a day.
 *
 * <p>The partials are two-body ones, so an iteration costs one flight. The flights have no drag: a free decay term
 * takes up SGP4's, and so the fit does not depend on how well the user's drag figures match the set's.
 */
public final class FittedOrbit {
    /** Half a day each way averages out the tesseral terms, whose periods divide a day. */
    private static final double HALF_ARC = 43200;

    private static final int SAMPLES = 97;
    private static final int MAX_ITERATIONS = 8;

    /** What is left after a correction of this size, in metres, is a few percent of it. */
    private static final double CLOSE_ENOUGH = 300;

    /** As a share of the radius. */
    private static final double FARTHEST_FIT = 0.01;

    /** From this period on, SGP4 adds the Sun and the Moon. */
    private static final double DEEP_SPACE = 225 * 60;

    private static final double NUDGE = 1e-8;

    /** SGP4 itself is good to a kilometre or so in low orbit, and to some more above. In metres. */
    private static final double FAR = 10e3;

    /** The miss is the widest from SGP4 on the arc, apart from decay; it is infinite if no orbit follows SGP4. */
    private record Fitting(State state, double miss) {}

    private final ElementSet elements;
    private final AbsoluteDate missionEpoch;
    private final double time;
    private final Map<Propagator, Fitting> fits = new WeakHashMap<>();

    /** SGP4's states over an arc, by half its length. Turning them into EME2000 costs more than a fit on the fast engine. */
    private final Map<Double, State[]> arcs = new HashMap<>();

    /**
     * For the state at a mission elapsed time.
     *
     * @throws TrajectoryEndException if SGP4 does not get from the set's epoch to that time
     */
    public FittedOrbit(ElementSet elements, AbsoluteDate missionEpoch, double time) {
        this.elements = elements;
        this.missionEpoch = missionEpoch;
        this.time = time;
        // Past the decay SGP4's polynomials turn round and give orbits again, so the way there is checked too.
        Trajectory sgp4 = elements.sgp4(missionEpoch);
        double from = elements.epoch().durationFrom(missionEpoch);
        int checks = (int) Math.min(200, Math.abs(time - from) / HALF_ARC) + 1;
        for (int i = 1; i <= checks; i++) {
            sgp4.at(from + (time - from) * i / checks);
        }
    }

    /** SGP4's own state, good to a kilometre or so. */
    public State rough() {
        return elements.sgp4(missionEpoch).at(time);
    }

    /** With a mass of 1 kg. Each engine's answer is kept, since every thread of a study asks for it. */
    public State under(Propagator propagator) {
        return kept(propagator).state();
    }

    /** A warning, if the orbit that is flown under these forces strays far from SGP4. */
    public Optional<String> doubt(Propagator propagator, Environment environment) {
        double miss = kept(propagator).miss();
        if (miss == Double.POSITIVE_INFINITY) {
            return Optional.of(
                    "no orbit follows SGP4 for this element set, so SGP4's own state is flown, which may drift from it by many kilometres a day");
        }
        if (miss < FAR) {
            return Optional.empty();
        }
        boolean high = rough().period() > DEEP_SPACE;
        String remedy = environment.degree() < 2
                ? "SGP4 has the Earth's oblateness, and the scenario's gravity does not"
                : high && !(environment.sun() && environment.companion())
                        ? "SGP4 has the Sun and the Moon at this height: turn them on in environment"
                        : "SGP4 is poor on this orbit: get a state or an ephemeris";
        return Optional.of(
                "the orbit fitted to the element set is up to " + Words.length(miss, 1000) + " from SGP4. " + remedy);
    }

    private synchronized Fitting kept(Propagator propagator) {
        return fits.computeIfAbsent(propagator, this::fit);
    }

    private Fitting fit(Propagator propagator) {
        State rough = rough();
        Fitting none = new Fitting(rough, Double.POSITIVE_INFINITY);
        if (!rough.isBound()) {
            return none;
        }
        // An object close to re-entry does not last the whole arc.
        for (double half = Math.max(HALF_ARC, rough.period()); half > rough.period() / 4; half /= 2) {
            try {
                Fitting fitted = fit(propagator, rough, half);
                // SGP4's deep-space terms break down at an inclination of 180 degrees, and no orbit follows them.
                return fitted.state().position().distance(rough.position()) < FARTHEST_FIT * rough.radius()
                        ? fitted
                        : none;
            } catch (TrajectoryEndException e) {
                half = Math.min(half, 2 * Math.abs(e.time() - time));
            }
        }
        return none;
    }

    private State[] sampled(double half) {
        Trajectory sgp4 = elements.sgp4(missionEpoch);
        State[] states = new State[SAMPLES];
        Arrays.setAll(states, k -> sgp4.at(time + half * (2.0 * k / (SAMPLES - 1) - 1)));
        return states;
    }

    private Fitting fit(Propagator propagator, State rough, double half) {
        State[] wanted = arcs.computeIfAbsent(half, this::sampled);
        Array2DRowRealMatrix partials = partials(rough, wanted, half);
        DecompositionSolver solver = new QRDecomposition(partials).getSolver();
        State state = rough;
        double widest = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Trajectory flown = propagator.coast(state, Surfaces.POINT);
            double[] misses = new double[3 * SAMPLES];
            for (int k = 0; k < SAMPLES; k++) {
                LocalVector miss = offset(flown.at(wanted[k].time()), wanted[k].position());
                misses[3 * k] = miss.radial();
                misses[3 * k + 1] = miss.along();
                misses[3 * k + 2] = miss.cross();
            }
            RealVector correction = solver.solve(new ArrayRealVector(misses, false));
            state = nudged(state, correction.toArray(), rough);
            widest = partials.operate(correction)
                    .subtract(new ArrayRealVector(misses, false))
                    .getLInfNorm();
            correction.setEntry(6, 0);
            if (partials.operate(correction).getLInfNorm() < CLOSE_ENOUGH) {
                break;
            }
        }
        return new Fitting(state, Math.max(widest, state.position().distance(rough.position())));
    }

    /** Of each sample's local position, by the six components of the state and by the decay. */
    private static Array2DRowRealMatrix partials(State start, State[] samples, double half) {
        double[][] rows = new double[3 * samples.length][7];
        for (int k = 0; k < samples.length; k++) {
            double elapsed = samples[k].time() - start.time();
            State nominal = kepler(start, elapsed);
            for (int j = 0; j < 6; j++) {
                double[] unit = new double[6];
                unit[j] = 1;
                LocalVector change = offset(
                        nominal, kepler(nudged(start, unit, start), elapsed).position());
                rows[3 * k][j] = change.radial();
                rows[3 * k + 1][j] = change.along();
                rows[3 * k + 2][j] = change.cross();
            }
            // A steady loss of energy: the orbit shrinks in proportion to time, and runs ahead by its square.
            double shrink = -4 * elapsed / (3 * half * half) * nominal.radius();
            double ahead = elapsed * elapsed / (half * half);
            rows[3 * k][6] = shrink + ahead * nominal.radialRate();
            rows[3 * k + 1][6] = ahead * nominal.radius() * nominal.angularRate();
        }
        return new Array2DRowRealMatrix(rows, false);
    }

    /** Along the curve of the orbit, so that a miss far ahead does not look like one in height. */
    private static LocalVector offset(State from, Vector3D position) {
        LocalVector p = from.frame().toLocal(position);
        return new LocalVector(p.norm() - from.radius(), from.radius() * Math.atan2(p.along(), p.radial()), p.cross());
    }

    private static State nudged(State state, double[] by, State scale) {
        return new State(
                state.time(),
                state.position().add(NUDGE * scale.radius(), new Vector3D(by[0], by[1], by[2])),
                state.velocity().add(NUDGE * scale.speed(), new Vector3D(by[3], by[4], by[5])),
                state.mass(),
                CentralBody.EARTH);
    }

    private static State kepler(State start, double elapsed) {
        PVCoordinates pv = KeplerianMotionCartesianUtility.predictPositionVelocity(
                elapsed, start.position(), start.velocity(), start.body().mu());
        return new State(start.time() + elapsed, pv.getPosition(), pv.getVelocity(), start.mass(), CentralBody.EARTH);
    }
}
