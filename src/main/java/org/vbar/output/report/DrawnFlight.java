package org.vbar.output.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;

/** A flight as it is drawn: its samples, with more at close passes, sunrise and sunset, or if its rows are sparse. */
public final class DrawnFlight {
    private static final int MOST_ADDED = 10_000;
    private static final double SHORTEST = 1;
    private static final double TWILIGHT = 10;
    private static final double WIDEST_TURN = Math.toRadians(8);

    /** A chord may stray by this part of the range. */
    private static final double SAG = 1e-3;

    private static final double NEAREST_ZOOM = 20;
    private static final double FINENESS = 3e-4;
    private static final int PATH_POINTS = 20_000;
    private static final double LONG_PLAN = 5000;

    private final FlightRecord flight;
    private final double shortest;
    private final List<FlightRecord.Sample> samples = new ArrayList<>();
    private final List<Exertion> exertions;
    private final Set<Double> corners = new HashSet<>();
    private final Curve path;
    private final Optional<Curve> planned;

    public DrawnFlight(FlightRecord flight) {
        this.flight = flight;
        this.shortest = Math.max(SHORTEST, (flight.log().end() - flight.log().start()) / MOST_ADDED);
        for (FlightRecord.Sample sample : flight.samples()) {
            if (!samples.isEmpty()) {
                fill(samples.get(samples.size() - 1), sample);
            }
            samples.add(sample);
        }
        this.exertions = Exertion.of(flight);
        exertions.forEach(exertion -> corners.addAll(List.of(exertion.start(), exertion.end())));
        this.path = trace();
        this.planned = plan(flight);
    }

    /** The fast propagator does for a faint line. */
    private static Optional<Curve> plan(FlightRecord flight) {
        Scenario expected = flight.scenario().withoutSurprises();
        List<String> foreseen = expected.incidentNames();
        if (flight.incidents().stream().allMatch(incident -> foreseen.contains(incident.name()))) {
            return Optional.empty();
        }
        return Optional.of(new DrawnFlight(FlightRecord.of(
                        expected, Mission.of(expected, PropagatorKind.FAST).fly()))
                .path());
    }

    private void fill(FlightRecord.Sample from, FlightRecord.Sample to) {
        if (from.leg() == to.leg() && tooFarApart(from, to)) {
            FlightLog log = flight.log();
            double time = (from.time() + to.time()) / 2;
            State chaser = log.chaser().at(time);
            State target = log.target().at(time);
            boolean sunlit = log.model().sunlight().margin(chaser) > 0;
            FlightRecord.Sample middle = new FlightRecord.Sample(
                    chaser, target, Axes.CURVILINEAR.relative(target, chaser), sunlit, from.leg(), Map.of());
            fill(from, middle);
            samples.add(middle);
            fill(middle, to);
        }
    }

    private boolean tooFarApart(FlightRecord.Sample from, FlightRecord.Sample to) {
        double span = to.time() - from.time();
        if (span < shortest) {
            return false;
        }
        // A parabola leaves its chord by an eighth of the change in velocity times the span.
        double sag = to.relative().velocity().minus(from.relative().velocity()).norm() * span / 8;
        double range = Math.min(distance(from), distance(to));
        return sag > SAG * Math.max(NEAREST_ZOOM, range)
                || to.relative().position().minus(from.relative().position()).norm() > Math.max(NEAREST_ZOOM, range)
                || span * Math.max(from.chaser().angularRate(), to.chaser().angularRate()) > WIDEST_TURN
                || (from.sunlit() != to.sunlit() && span > TWILIGHT);
    }

    private Curve trace() {
        Curve curve = new Curve("along", "radial", "cross");
        for (int i = 0; i < samples.size(); i++) {
            FlightRecord.Sample sample = samples.get(i);
            LocalVector at = sample.relative().position();
            if (i == 0 || sample.time() > samples.get(i - 1).time()) {
                curve.addAround(halfLap(sample), sample.time(), at.along(), at.radial(), at.cross());
            }
            if (isCorner(i) || (i > 0 && samples.get(i - 1).sunlit() != sample.sunlit())) {
                curve.corner();
            }
        }
        return curve.thinned(FINENESS, NEAREST_ZOOM, budget(PATH_POINTS));
    }

    /** A curve's share of its usual points. The tables of a very long plan need the room on the page. */
    int budget(int points) {
        return (int) (points * Math.max(0.2, 1 - flight.steps().size() / LONG_PLAN));
    }

    FlightRecord flight() {
        return flight;
    }

    List<FlightRecord.Sample> samples() {
        return samples;
    }

    List<Exertion> exertions() {
        return exertions;
    }

    /** The starts of the burns within steps that make several. */
    double[] pulses() {
        return exertions.stream()
                .filter(Exertion::several)
                .mapToDouble(Exertion::start)
                .toArray();
    }

    /** The relative position, thinned: along, radial and cross. It breaks where the chaser is half a lap away. */
    Curve path() {
        return path;
    }

    /** Like {@link #path}, had nothing unforeseen happened. Absent if nothing did. */
    Optional<Curve> planned() {
        return planned;
    }

    /** Whether a leg or a burn starts or ends at this sample. */
    boolean isCorner(int i) {
        return i == 0
                || i == samples.size() - 1
                || corners.contains(samples.get(i).time())
                || samples.get(i - 1).leg() != samples.get(i + 1).leg();
    }

    /** When the chaser enters the Earth's shadow and when it leaves, in turn; the last night may have no end. */
    double[] twilights() {
        List<Double> times = new ArrayList<>();
        for (FlightRecord.Sample sample : samples) {
            if (sample.sunlit() != (times.size() % 2 == 0)) {
                times.add(sample.time());
            }
        }
        return times.stream().mapToDouble(Curve::instant).toArray();
    }

    /** A burn that guidance found no need for is still a burn. */
    static boolean burns(FlightRecord.StepRow step) {
        return step.usesEngine();
    }

    static double distance(FlightRecord.Sample sample) {
        return sample.relative().position().norm();
    }

    static double halfLap(FlightRecord.Sample sample) {
        return Math.PI * sample.target().radius();
    }
}
