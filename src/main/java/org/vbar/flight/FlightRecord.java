package org.vbar.flight;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Phase;
import org.vbar.propagation.Apsides;
import org.vbar.relative.ModelKind;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.LaunchSource;
import org.vbar.scenario.Provenance;
import org.vbar.scenario.Recorded;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Failure;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.LogEntry;
import org.vbar.units.Words;
import org.vbar.vehicle.Manoeuvre;

/** The record of one flight: everything that the tables, files and report show. */
public record FlightRecord(
        Scenario scenario,
        FlightLog log,
        List<StepRow> steps,
        List<Leg> legs,
        List<Sample> samples,
        List<EventRow> events) {

    public static FlightRecord of(Scenario scenario, FlightLog log) {
        Debrief debrief = new Debrief(scenario, log);
        List<StepRow> steps = debrief.steps();
        Legs legs = new Legs(scenario, log);
        return new FlightRecord(scenario, log, steps, legs.legs(), legs.samples(), debrief.events());
    }

    public Optional<Failure> failure() {
        return log.failure();
    }

    /** The events and contingencies that happened, in order of time. */
    public List<IncidentRow> incidents() {
        return Stream.concat(
                        log.incidents().events().stream()
                                .map(one -> new IncidentRow(
                                        one.name(),
                                        one.time(),
                                        false,
                                        "event, " + one.type().replace('_', ' '))),
                        log.incidents().contingencies().stream()
                                .map(one -> new IncidentRow(
                                        one.name(), one.time(), true, "contingency, then " + one.type())))
                .sorted(Comparator.comparingDouble(IncidentRow::time))
                .toList();
    }

    /** The two vehicles when the mission ended. */
    public Sample last() {
        return samples.get(samples.size() - 1);
    }

    /** The scenario's warnings, then the flight's. */
    public List<String> warnings() {
        double shortest = Legs.shortestInterval(log);
        Stream<String> rows = scenario.outputInterval().stream()
                .filter(interval -> interval < shortest)
                .map(interval -> "output.interval would give over " + Scenario.MAX_OUTPUT_ROWS
                        + " rows, so the rows are " + Words.duration(shortest) + " apart");
        Stream<String> laps = LaunchSource.of(scenario).flatMap(launch -> new LapCheck(launch, log).warning()).stream();
        return Stream.concat(
                        Stream.concat(
                                Provenance.of(scenario, log.end()).warnings().stream(), Stream.concat(rows, laps)),
                        events.stream()
                                .filter(event -> event.kind().equals(LogEntry.Kind.WARNING.key()))
                                .map(event -> (event.step().isEmpty() ? "" : event.step() + ": ") + event.detail()))
                .toList();
    }

    /**
     * A step's result. The geometry is where aims at the step hold: at its time, had the chaser not burned, or for a
     * finite stop where it comes to rest.
     *
     * @param dv the sum of the sizes of its burns
     * @param vector the sum of its burns, each in the chaser's axes
     * @param loss what a finite burn cost beyond an impulse
     * @param mass after the step, as are the apsides
     * @param solved whether guidance worked its burns out
     */
    public record StepRow(
            String name,
            String type,
            Phase phase,
            double time,
            double begin,
            double end,
            double dv,
            LocalVector vector,
            OptionalDouble loss,
            String engine,
            double mass,
            Apsides apsides,
            LocalVector position,
            double range,
            double elevation,
            Recorded recorded,
            boolean usesEngine,
            boolean solved) {
        /** How far its burn is from the one on record. */
        public Optional<Double> difference() {
            return recorded.difference(dv, vector);
        }

        /** Whether it counts against the record: a burn that was given predicts nothing. */
        public boolean isScored() {
            return solved && recorded.dv().isPresent();
        }

        public double duration() {
            return end - begin;
        }
    }

    /**
     * A coast between steps, or a step that takes time.
     *
     * @param errors each linear model's distance from the truth at the end; a model that does not apply is left out
     */
    public record Leg(
            String from,
            String to,
            double start,
            double end,
            List<Manoeuvre> manoeuvres,
            Map<ModelKind, Double> errors) {
        public boolean powered() {
            return !manoeuvres.isEmpty();
        }

        public double duration() {
            return end - start;
        }
    }

    /**
     * One instant. Where two legs meet there are two: the end of one, before any impulse, and the start of the next.
     *
     * @param leg its place in the legs, or -1 for a last sample that comes after a closing impulse
     * @param predictions each linear model's curvilinear position, predicted from the start of the leg
     */
    public record Sample(
            State chaser,
            State target,
            RelativeState relative,
            boolean sunlit,
            int leg,
            Map<ModelKind, LocalVector> predictions) {
        public double time() {
            return chaser.time();
        }
    }

    /**
     * A line of the event log.
     *
     * @param kind an {@link LogEntry.Kind}'s key
     * @param step empty if it belongs to none
     */
    public record EventRow(double time, Phase phase, String kind, String step, String detail) {}

    /** An event or a contingency, with its kind in words. */
    public record IncidentRow(String name, double time, boolean contingency, String kind) {}
}
