package org.vbar.study.covariance;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.vbar.dispersion.Gates;
import org.vbar.dispersion.RandomStream;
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
final class Nudger implements ChosenErrors.Nudges {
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
    private StateOffset lastLook = StateOffset.ZERO;

    /** The shapes are {@link #shape}s, by entry. The scale is one unless smaller nudges are needed. */
    Nudger(Inputs inputs, Trial nominal, List<Optional<RealMatrix>> shapes, RandomStream stream, double scale) {
        this.inputs = inputs;
        this.nominal = nominal.entries();
        this.shapes = shapes;
        this.stream = stream;
        this.scale = scale;
    }

    /** What turns unit errors into the nudge of a look, from the covariance of navigation there. */
    static RealMatrix shape(RealMatrix doubt) {
        double offset = Math.sqrt(doubt.getSubMatrix(0, 2, 0, 2).getTrace());
        double speed = Math.sqrt(doubt.getSubMatrix(3, 5, 3, 5).getTrace());
        double part = Math.max(PART, Math.min(1, Math.min(SMALL_OFFSET / offset, SMALL_SPEED / speed)));
        double offsets = LEAST_OFFSET * LEAST_OFFSET;
        double speeds = LEAST_SPEED * LEAST_SPEED;
        RealVector floor = Readings.of(offsets, offsets, offsets, speeds, speeds, speeds);
        return Expectations.root(
                doubt.scalarMultiply(part * part).add(MatrixUtils.createRealDiagonalMatrix(floor.toArray())));
    }

    /** Empty if the flight cannot start. */
    Optional<Trial> fly(World planned, Guidance guidance) {
        RealVector settled = draw(inputs.size(), PART);
        IntStream.range(0, inputs.size())
                .filter(place -> !inputs.matters(place))
                .forEach(place -> settled.setEntry(place, 0));
        ChosenErrors errors = new ChosenErrors(inputs, settled, this);
        try {
            FlightLog log = errors.fly(planned, (world, absolute) -> absolute, guidance);
            return log.failure().isPresent() ? Optional.empty() : Optional.of(errors.trial(log));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    @Override
    public StateOffset look(int place, BurnId id, State chaser) {
        if (place >= nominal.size() || !(nominal.get(place) instanceof ErrorEntry.Look look)) {
            return StateOffset.ZERO;
        }
        if (place == 0 || !look.repeats(nominal.get(place - 1))) {
            lastLook = shapes.get(place)
                    .map(shape -> StateOffset.of(shape.operate(draw(Vectors.SIZE, 1))))
                    .orElse(StateOffset.ZERO);
        }
        return lastLook;
    }

    @Override
    public LocalVector order(int place, BurnId id, LocalVector dv) {
        Gates gates = inputs.dispersions().executionAt(id.step());
        if (gates.isNone() || place >= nominal.size() || !(nominal.get(place) instanceof ErrorEntry.Order order)) {
            return LocalVector.ZERO;
        }
        // A correction is a part of what it would be in a sample already.
        double size = PART * order.dv().norm() + dv.minus(order.dv()).norm() / scale;
        double proportional =
                size * (gates.magnitude().sigma() + gates.pointing().sigma());
        return drawVector(LEAST_BURN
                + proportional
                + PART * (gates.fixed().sigma() + gates.fixedAcross().sigma()));
    }

    @Override
    public ThrustOffset throttle(int place, BurnId id) {
        Gates gates = inputs.dispersions().executionAt(id.step());
        return new ThrustOffset(
                draw(PART * gates.magnitude().sigma()),
                drawVector(PART * gates.pointing().sigma()));
    }

    private double draw(double sigma) {
        return scale * sigma * stream.normal();
    }

    private RealVector draw(int count, double sigma) {
        return new ArrayRealVector(count).mapToSelf(zero -> draw(sigma));
    }

    private LocalVector drawVector(double sigma) {
        return new LocalVector(draw(sigma), draw(sigma), draw(sigma));
    }
}
