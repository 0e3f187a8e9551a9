package org.vbar.steps.proximity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;
import org.vbar.steps.proximity.ReferencePath.Stretch;

/** How fast a straight line is flown. */
public abstract sealed class Pace {
    /** Anything shorter has no direction worth flying. */
    private static final double SHORTEST = 1e-3;

    /** A thousandth of the range a second, and no slower than 0.03 m/s. */
    public static final Pace BY_RANGE = new ByRange();

    /** The speed within a range of the target. */
    public record Gate(double range, double speed) {}

    private Pace() {}

    /** One speed, except within the gates, where the innermost counts. */
    public static Pace gated(double speed, List<Gate> gates) {
        return new Gated(speed, gates);
    }

    /** The speed changes in proportion to the distance flown, and so exponentially in time. */
    public static Pace glideslope(double speed, double finalSpeed) {
        return new Glideslope(speed, finalSpeed);
    }

    public static Pace timed(double seconds) {
        return new Timed(seconds);
    }

    final List<Stretch> line(LocalVector from, LocalVector to) {
        return to.minus(from).norm() < SHORTEST && !(this instanceof Timed) ? List.of() : stretches(from, to);
    }

    abstract List<Stretch> stretches(LocalVector from, LocalVector to);

    private static final class Timed extends Pace {
        private final double seconds;

        Timed(double seconds) {
            this.seconds = seconds;
        }

        @Override
        List<Stretch> stretches(LocalVector from, LocalVector to) {
            return List.of(Stretch.steady(from, to, seconds));
        }
    }

    private static final class ByRange extends Pace {
        @Override
        List<Stretch> stretches(LocalVector from, LocalVector to) {
            return glideslope(speedAt(from), speedAt(to)).stretches(from, to);
        }

        private static double speedAt(LocalVector position) {
            return Math.max(0.03, position.norm() / 1000);
        }
    }

    private static final class Glideslope extends Pace {
        private final double speed;
        private final double finalSpeed;

        Glideslope(double speed, double finalSpeed) {
            this.speed = speed;
            this.finalSpeed = finalSpeed;
        }

        @Override
        List<Stretch> stretches(LocalVector from, LocalVector to) {
            double length = to.minus(from).norm();
            if (Math.abs(finalSpeed - speed) < 1e-9 * speed) {
                return List.of(Stretch.steady(from, to, length / speed));
            }
            LocalVector unit = to.minus(from).times(1 / length);
            double slope = (finalSpeed - speed) / length;
            return List.of(new Stretch(
                    Math.log(finalSpeed / speed) / slope,
                    time -> new RelativeState(
                            from.plus(unit.times(speed * Math.expm1(slope * time) / slope)),
                            unit.times(speed * Math.exp(slope * time)))));
        }
    }

    private static final class Gated extends Pace {
        private final double speed;
        private final List<Gate> gates;

        Gated(double speed, List<Gate> gates) {
            this.speed = speed;
            this.gates = gates.stream()
                    .sorted(Comparator.comparingDouble(Gate::range))
                    .toList();
        }

        @Override
        List<Stretch> stretches(LocalVector from, LocalVector to) {
            double length = to.minus(from).norm();
            LocalVector unit = to.minus(from).times(1 / length);
            double nearest = -from.dot(unit);
            TreeSet<Double> cuts = new TreeSet<>(List.of(length));
            for (Gate gate : gates) {
                double halfChordSquared = gate.range * gate.range - from.dot(from) + nearest * nearest;
                if (halfChordSquared > 0) {
                    cuts.add(nearest - Math.sqrt(halfChordSquared));
                    cuts.add(nearest + Math.sqrt(halfChordSquared));
                }
            }
            List<Stretch> stretches = new ArrayList<>();
            double flown = 0;
            for (double cut : cuts.subSet(0.0, false, length, true)) {
                double range = from.plus(unit.times((flown + cut) / 2)).norm();
                stretches.add(Stretch.steady(
                        from.plus(unit.times(flown)), from.plus(unit.times(cut)), (cut - flown) / speedAt(range)));
                flown = cut;
            }
            return stretches;
        }

        private double speedAt(double range) {
            return gates.stream()
                    .filter(gate -> range <= gate.range)
                    .findFirst()
                    .map(Gate::speed)
                    .orElse(speed);
        }
    }
}
