package org.vbar.flight;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Plan;
import org.vbar.relative.Axes;
import org.vbar.relative.ModelKind;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.vehicle.Manoeuvre;

/** Cuts a flight into legs and samples each, with the linear models' predictions beside the truth. */
final class Legs {
    /** A gap shorter than this between steps is no leg. */
    private static final double SHORTEST = 1e-3;

    private static final double[] ROUND_INTERVALS = {1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600};
    private static final double USUAL_INTERVAL = 60;
    private static final int SAMPLES_PER_LEG = 100;
    private static final int SAMPLES_PER_FLIGHT = 40_000;

    private final Scenario scenario;
    private final FlightLog log;
    private final List<FlightRecord.Leg> legs = new ArrayList<>();
    private final List<FlightRecord.Sample> samples = new ArrayList<>();

    Legs(Scenario scenario, FlightLog log) {
        this.scenario = scenario;
        this.log = log;
        String from = Plan.START;
        double cursor = log.start();
        for (FlownStep step : log.steps()) {
            String name = step.step().name();
            double end = Math.min(step.end(), log.end());
            if (end < cursor) {
                continue;
            }
            add(from, name, cursor, step.begin(), List.of());
            boolean last =
                    end >= log.end() && step.equals(log.steps().get(log.steps().size() - 1));
            add(name, last ? Plan.END : name, Math.max(cursor, step.begin()), end, step.deliveries());
            from = name;
            cursor = end;
        }
        add(from, Plan.END, cursor, log.end(), List.of());
        State last = log.chaser().at(log.end());
        if (samples.isEmpty() || !samples.get(samples.size() - 1).chaser().equals(last)) {
            samples.add(sample(last, log.target().at(log.end()), -1, Map.of()));
        }
    }

    static double shortestInterval(FlightLog log) {
        return (log.end() - log.start()) / Scenario.MAX_OUTPUT_ROWS;
    }

    List<FlightRecord.Leg> legs() {
        return legs;
    }

    List<FlightRecord.Sample> samples() {
        return samples;
    }

    private void add(String from, String to, double start, double end, List<Delivery> deliveries) {
        if (end - start < SHORTEST) {
            return;
        }
        List<Manoeuvre> manoeuvres = deliveries.stream()
                .map(Delivery::manoeuvre)
                .filter(manoeuvre -> manoeuvre.end() > start && manoeuvre.start() < end)
                .toList();
        Predictions predictions = new Predictions(log.model(), log.chaser(), log.target(), start, manoeuvres);
        State chaser = log.chaser().at(start);
        State target = log.target().at(start);
        for (double time : times(start, end, manoeuvres)) {
            chaser = time == end ? log.chaser().before(time) : log.chaser().at(time);
            target = log.target().at(time);
            samples.add(sample(chaser, target, legs.size(), predictions.positions(target)));
        }
        Map<ModelKind, Double> errors = new EnumMap<>(ModelKind.class);
        predictions.errors(target, chaser).forEach((model, error) -> errors.put(model, error.norm()));
        legs.add(new FlightRecord.Leg(from, to, start, end, manoeuvres, errors));
    }

    private FlightRecord.Sample sample(State chaser, State target, int leg, Map<ModelKind, LocalVector> predictions) {
        boolean sunlit = log.model().sunlight().margin(chaser) > 0;
        return new FlightRecord.Sample(
                chaser, target, Axes.CURVILINEAR.relative(target, chaser), sunlit, leg, predictions);
    }

    /** Round times of the mission clock, the leg's ends, and the corners that its manoeuvres make. */
    private Set<Double> times(double start, double end, List<Manoeuvre> manoeuvres) {
        Set<Double> times = new TreeSet<>(List.of(start, end));
        double interval = scenario.outputInterval().orElseGet(() -> interval(end - start));
        interval = Math.max(interval, shortestInterval(log));
        for (long tick = (long) Math.ceil((start + SHORTEST) / interval); tick * interval < end - SHORTEST; tick++) {
            times.add(tick * interval);
        }
        for (Manoeuvre manoeuvre : manoeuvres) {
            times.add(Math.max(start, manoeuvre.start()));
            times.add(Math.min(end, manoeuvre.end()));
        }
        return times;
    }

    private double interval(double legLength) {
        double perLeg = Math.max(
                1, Math.min(SAMPLES_PER_LEG, SAMPLES_PER_FLIGHT / (log.steps().size() + 1.0)));
        double shortest = (log.end() - log.start()) / SAMPLES_PER_FLIGHT;
        double longest = Math.min(USUAL_INTERVAL, legLength / perLeg);
        double interval = ROUND_INTERVALS[0];
        for (double round : ROUND_INTERVALS) {
            if (round <= longest || (interval < shortest && legLength > USUAL_INTERVAL * perLeg)) {
                interval = round;
            }
        }
        return interval;
    }
}
