package org.vbar.output.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.State;
import org.vbar.propagation.Apsides;
import org.vbar.relative.Sighting;
import org.vbar.simulation.FlightLog;

/** The data of the charts against time. */
record Histories(DrawnFlight drawn) {
    private static final int POINTS = 9000;
    private static final double FINENESS = 5e-4;

    /** Apsides cost a revolution of coasting each, so between steps they are found only so many times a flight. */
    private static final int APSIDES_PER_FLIGHT = 32;

    Map<String, Object> data() {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("altitude", history(sample -> sample.chaser().altitude(), 1000));
        data.put("targetAltitude", history(sample -> sample.target().altitude(), 1000));
        data.put("apsides", apsides().data());
        data.put("range", history(sample -> Sighting.range(sample.chaser(), sample.target()), 1));
        data.put("rangeRate", history(sample -> Sighting.rangeRate(sample.chaser(), sample.target()), 0.1));
        data.put("phase", phase());
        data.put("mass", history(sample -> sample.chaser().mass(), 0.01));
        return data;
    }

    private Map<String, Object> history(ToDoubleFunction<FlightRecord.Sample> value, double floor) {
        Curve curve = new Curve("value");
        List<FlightRecord.Sample> samples = drawn.samples();
        double last = Double.NaN;
        for (int i = 0; i < samples.size(); i++) {
            double next = value.applyAsDouble(samples.get(i));
            boolean repeated =
                    next == last && samples.get(i).time() == samples.get(i - 1).time();
            if (!repeated) {
                curve.add(samples.get(i).time(), next);
            }
            if (drawn.isCorner(i) && drawn.flight().legs().size() < POINTS / 10) {
                // With more legs than that, a corner must earn its place by its size.
                curve.corner();
            }
            last = next;
        }
        return curve.thinned(FINENESS, floor, drawn.budget(POINTS)).data();
    }

    /** How far the target leads the chaser, in its own plane. */
    private Map<String, Object> phase() {
        Curve curve = new Curve("value");
        for (FlightRecord.Sample sample : drawn.samples()) {
            double angle =
                    -sample.relative().position().along() / sample.target().radius();
            curve.addAround(Math.PI, sample.time(), angle);
        }
        return curve.thinned(FINENESS, 1e-5, drawn.budget(POINTS)).data();
    }

    private Curve apsides() {
        FlightLog log = drawn.flight().log();
        Curve curve = new Curve("perigee", "apogee");
        Apsides apsides = Apsides.of(log.world().chaser(), log.start());
        double time = log.start();
        add(curve, time, apsides);
        for (Exertion burn : drawn.exertions()) {
            add(curve, burn.start(), follow(curve, time, burn.start(), false).orElse(apsides));
            follow(curve, burn.start(), burn.end(), true);
            time = burn.end();
            apsides = burn.last()
                    ? burn.step().apsides()
                    : ifCoasting(log.chaser().at(time));
            add(curve, time, apsides);
        }
        add(curve, log.end(), follow(curve, time, log.end(), false).orElse(apsides));
        return curve.thinned(FINENESS, 1000, drawn.budget(POINTS));
    }

    /** Adds the apsides along a coast or a burn that is long enough for them to drift, and gives the last. */
    private Optional<Apsides> follow(Curve curve, double from, double to, boolean powered) {
        FlightLog log = drawn.flight().log();
        double spacing = (log.end() - log.start()) / APSIDES_PER_FLIGHT;
        double period = drawn.samples().get(0).chaser().period();
        int parts = (int) ((to - from) / (powered ? spacing : Math.max(spacing, period)));
        Optional<Apsides> last = Optional.empty();
        for (int part = 1; part <= parts; part++) {
            double time = Math.min(to, from + (to - from) * part / parts);
            Apsides apsides = powered
                    ? ifCoasting(log.chaser().before(time))
                    : Apsides.of(log.chaser().from(Math.nextDown(time)), time);
            add(curve, time, apsides);
            last = Optional.of(apsides);
        }
        return last;
    }

    private Apsides ifCoasting(State state) {
        FlightLog log = drawn.flight().log();
        return Apsides.of(log.model().propagator().coast(state, log.world().chaserSurfaces()), state.time());
    }

    private static void add(Curve curve, double time, Apsides apsides) {
        curve.add(time, apsides.perigee(), apsides.apogee());
    }
}
