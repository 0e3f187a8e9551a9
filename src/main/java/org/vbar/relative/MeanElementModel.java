package org.vbar.relative;

import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/**
 * The {@code j2} model. Its coordinates are the chaser's mean {@link Elements} less the target's. Only their motion is
 * linearized: the maps into and out of them are not, so a chaser far along the same orbit costs no accuracy.
 */
final class MeanElementModel extends LinearModel {
    /** The burn, in m/s, by which the elements are differentiated. */
    private static final double PROBE = 1e-3;

    private final Reference reference;
    private final Equator equator;
    private final ShortPeriod shortPeriod;
    private final SecularDrift drift;
    private final DoubleFunction<double[]> targetDecay;

    MeanElementModel(Reference reference) {
        super(reference.target(), Axes.CURVILINEAR);
        this.reference = reference;
        equator = Equator.of(reference.pole(), reference.target());
        shortPeriod = new ShortPeriod(reference.target().body(), reference.j2());
        drift = new SecularDrift(mean(reference.target()), reference.j2());
        targetDecay = decay(reference.target(), reference.onTarget());
    }

    @Override
    public RealMatrix transition(double seconds) {
        RealMatrix matrix = new Array2DRowRealMatrix(6, 6);
        for (int k = 0; k < 6; k++) {
            double[] unit = new double[6];
            unit[k] = 1;
            matrix.setColumn(k, drift.carry(unit, seconds));
        }
        return matrix;
    }

    @Override
    double[] coordinates(State chaser) {
        return mean(chaser).minus(drift.start());
    }

    @Override
    Motion motion(State chaser) {
        DoubleFunction<double[]> chaserDecay = decay(chaser, reference.onChaser());
        return new Motion() {
            @Override
            public RelativeState relative(double[] start, double seconds) {
                Elements target = drift.at(seconds).plus(targetDecay.apply(seconds));
                return Axes.CURVILINEAR.relative(osculating(target), osculating(chaser(start, seconds)));
            }

            /** Gauss's equations on the mean orbit, which neglects J2 times the thrust. */
            @Override
            public double[] variation(double[] start, double seconds, LocalVector acceleration) {
                double size = acceleration.norm();
                if (size == 0) {
                    return new double[6];
                }
                State state = chaser(start, seconds).state(0, 1);
                Vector3D probe = state.frame().toInertial(acceleration.times(PROBE / size));
                double[] change = Elements.of(
                                state.withVelocity(state.velocity().add(probe)))
                        .minus(Elements.of(state.withVelocity(state.velocity().subtract(probe))));
                return Six.plus(new double[6], size / (2 * PROBE), drift.carryBack(change, seconds));
            }

            @Override
            public double[] kicked(double[] start, double seconds, LocalVector dv) {
                Elements before = chaser(start, seconds);
                State state = osculating(before);
                State after =
                        state.withVelocity(state.velocity().add(state.frame().toInertial(dv)));
                double[] change = Elements.of(shortPeriod.mean(after)).minus(before);
                return Six.plus(start, 1, drift.carryBack(change, seconds));
            }

            private Elements chaser(double[] start, double seconds) {
                return drift.at(seconds).plus(Six.plus(drift.carry(start, seconds), 1, chaserDecay.apply(seconds)));
            }
        };
    }

    private DoubleFunction<double[]> decay(State vehicle, Reference.Drag drag) {
        if (drag.equals(Reference.Drag.NONE)) {
            return seconds -> new double[6];
        }
        SecularDrift own = new SecularDrift(mean(vehicle), reference.j2());
        Reference.Drag turned = state -> equator.into(drag.acceleration(equator.outOf(state)));
        DoubleFunction<State> path =
                seconds -> shortPeriod.osculating(own.at(seconds).state(vehicle.time() + seconds, vehicle.mass()));
        return new Decay(own, path, turned)::after;
    }

    private Elements mean(State state) {
        return Elements.of(shortPeriod.mean(equator.into(state)));
    }

    /** Still in the equator's axes, which no relative state can tell. */
    private State osculating(Elements mean) {
        return shortPeriod.osculating(mean.state(0, 1));
    }
}
