package org.vbar.study.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dispersion.Gates;
import org.vbar.dispersion.RandomStream;
import org.vbar.navigation.Navigator;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.simulation.Expectations;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.World;
import org.vbar.targeting.Guidance;

/**
 * Flies one trial with a small error in everything. The nudges only measure slopes, so their sizes need not be the
 * scenario's: a part of each sigma keeps the flight linear, and a floor keeps it clear of guidance's tolerances.
 */
final class Nudger implements Loop.Nudges {
    private static final double PART = 0.05;

    /**
     * Navigation errors up to these, in m and m/s, are nudged in full. No larger ones may be: what is not linear in
     * them would pass for an effect of the other errors, and be scaled up with those.
     */
    private static final double SMALL_OFFSET = 0.005;

    private static final double SMALL_SPEED = 1e-4;

    private static final double LEAST_OFFSET = 1e-4;
    private static final double LEAST_SPEED = 1e-7;
    private static final double LEAST_BURN = 1e-5;

    private final Inputs inputs;
    private final List<ErrorEntry> nominal;
    private final List<Optional<RealMatrix>> shapes;
    private final RandomStream stream;
    private final double scale;
    private double[] lastLook = new double[Vectors.SIZE];

    /** The shapes are {@link #shape}s, by contact. The scale is one unless smaller nudges are needed. */
    Nudger(Inputs inputs, Trial nominal, List<Optional<RealMatrix>> shapes, RandomStream stream, double scale) {
        this.inputs = inputs;
        this.nominal = nominal.contacts();
        this.shapes = shapes;
        this.stream = stream;
        this.scale = scale;
    }

    /** What turns unit errors into the nudge of a look, from the covariance of navigation there. */
    static RealMatrix shape(RealMatrix doubt) {
        double offset = Math.sqrt(doubt.getSubMatrix(0, 2, 0, 2).getTrace());
        double speed = Math.sqrt(doubt.getSubMatrix(3, 5, 3, 5).getTrace());
        double part = Math.max(PART, Math.min(1, Math.min(SMALL_OFFSET / offset, SMALL_SPEED / speed)));
        double[] floor = new double[Vectors.SIZE];
        Arrays.setAll(floor, i -> i < 3 ? LEAST_OFFSET * LEAST_OFFSET : LEAST_SPEED * LEAST_SPEED);
        return Expectations.root(doubt.scalarMultiply(part * part).add(MatrixUtils.createRealDiagonalMatrix(floor)));
    }

    /** Empty if the flight cannot start. */
    Optional<Trial> fly(World planned, Guidance guidance) {
        double[] errors = draw(inputs.size(), PART);
        Arrays.setAll(errors, place -> inputs.matters(place) ? errors[place] : 0);
        Loop loop = new Loop(inputs, errors, this, Navigator.PERFECT);
        try {
            FlightLog log = inputs.mission().fly(inputs.world(planned, errors, loop, loop), guidance);
            return log.failure().isPresent() ? Optional.empty() : Optional.of(Trial.of(log, errors, loop.contacts()));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    @Override
    public double[] look(int place, BurnId id, State chaser) {
        if (place >= nominal.size() || !(nominal.get(place) instanceof ErrorEntry.Look look)) {
            return new double[Vectors.SIZE];
        }
        if (place == 0 || !look.repeats(nominal.get(place - 1))) {
            lastLook = shapes.get(place)
                    .map(shape -> shape.operate(draw(Vectors.SIZE, 1)))
                    .orElseGet(() -> new double[Vectors.SIZE]);
        }
        return lastLook;
    }

    @Override
    public double[] order(int place, BurnId id, LocalVector dv) {
        Gates gates = inputs.dispersions().executionAt(id.step());
        if (gates.isNone() || place >= nominal.size() || !(nominal.get(place) instanceof ErrorEntry.Order order)) {
            return new double[3];
        }
        // A correction is a part of what it would be in a sample already.
        double size = PART * order.dv.norm() + dv.minus(order.dv).norm() / scale;
        double proportional =
                size * (gates.magnitude().sigma() + gates.pointing().sigma());
        return draw(
                3,
                LEAST_BURN
                        + proportional
                        + PART * (gates.fixed().sigma() + gates.fixedAcross().sigma()));
    }

    @Override
    public double[] throttle(int place, BurnId id) {
        Gates gates = inputs.dispersions().executionAt(id.step());
        double[] nudge = draw(4, PART * gates.pointing().sigma());
        nudge[0] = draw(1, PART * gates.magnitude().sigma())[0];
        return nudge;
    }

    private double[] draw(int count, double sigma) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> scale * sigma * stream.normal());
        return values;
    }
}
