package org.vbar;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.vbar.orbit.State;
import org.vbar.output.RunFiles;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.ResultFolder;

/** What was flown, to the end of the mission or to its failure. Safe to share between threads. */
public final class Flight {
    /**
     * Why a mission ended before its plan did, or broke a rule.
     *
     * @param step the name of the step that was being flown or waited for
     * @param cause as in {@code summary.json}, such as {@code out_of_propellant}; later versions may add causes
     * @param message for people
     */
    public record Failure(String step, String cause, String message) {}

    /**
     * A step as it was flown.
     *
     * @param name as in the plan
     * @param type as in the plan
     * @param met the middle of a finite burn, the start of a longer step
     * @param date the same instant
     * @param duration from its first ignition to its end
     * @param dv the sum of the sizes of its burns
     * @param dvVector the sum of its burns, in the chaser's axes
     * @param mass the chaser's, after the step
     * @param apogee the highest altitude in the revolution after the step; infinite on an escape orbit
     * @param perigee the lowest
     * @param position the chaser from the target, curvilinear
     * @param elevation of the target above the chaser's horizontal
     */
    public record Step(
            String name,
            String type,
            double met,
            AbsoluteDate date,
            double duration,
            double dv,
            Components dvVector,
            double mass,
            double apogee,
            double perigee,
            Components position,
            double elevation) {}

    /**
     * A coast between two steps, or a step that takes time.
     *
     * @param from a step's name, or {@code start}
     * @param to a step's name, or {@code end}
     * @param met its start
     * @param duration its length
     * @param modelErrors each linear model's distance from the truth at the end, by name: {@code cw}, {@code
     *     cw_straight}, {@code ya}, {@code j2}. One that does not apply is left out
     */
    public record Leg(String from, String to, double met, double duration, Map<String, Double> modelErrors) {}

    /**
     * The two vehicles at one instant.
     *
     * @param met the instant
     * @param position the chaser from the target, curvilinear
     * @param velocity the rate of that
     * @param chaser osculating, in EME2000
     * @param target likewise
     * @param mass the chaser's
     */
    public record Point(
            double met, Components position, Components velocity, Orbit chaser, Orbit target, double mass) {}

    /**
     * An event that happened, or a contingency that fired.
     *
     * @param name as in the scenario
     * @param met when
     */
    public record Incident(String name, double met) {}

    private final org.vbar.flight.FlightRecord inner;
    private final List<String> options;

    /** The options are those that {@code vbar run} would need for the same flight, beside the engine. */
    Flight(
            org.vbar.scenario.Scenario scenario,
            PropagatorKind engine,
            Function<Mission, FlightLog> fly,
            List<String> options) {
        this.inner = org.vbar.flight.FlightRecord.of(scenario, fly.apply(Mission.of(scenario, engine)));
        this.options = Stream.concat(Stream.of("--engine", engine.name().toLowerCase(Locale.ROOT)), options.stream())
                .toList();
    }

    /** Empty if the mission succeeded. */
    public Optional<Failure> failure() {
        return inner.failure()
                .map(failure -> new Failure(failure.step(), failure.cause().key(), failure.message()));
    }

    /** The scenario's warnings, then the flight's. */
    public List<String> warnings() {
        return inner.warnings();
    }

    /** The sum of the sizes of all burns. */
    public double totalDv() {
        return inner.log().totalDv();
    }

    /** The mass that was used. */
    public synchronized double propellant() {
        return inner.log().propellantUsed();
    }

    /** The steps that were reached, in order. */
    public List<Step> steps() {
        return inner.steps().stream()
                .map(row -> new Step(
                        row.name(),
                        row.type(),
                        row.time(),
                        inner.scenario().dateOf(row.time()),
                        row.duration(),
                        row.dv(),
                        Components.of(row.vector()),
                        row.mass(),
                        row.apsides().apogee(),
                        row.apsides().perigee(),
                        Components.of(row.position()),
                        row.elevation()))
                .toList();
    }

    /** Empty if the flight reached no step of this name. */
    public Optional<Step> step(String name) {
        return steps().stream().filter(step -> step.name().equals(name)).findFirst();
    }

    /** Those of the scenario's events that happened, in order. */
    public List<Incident> events() {
        return incidents(false);
    }

    /** The contingencies that fired, in order. Their steps are among {@link #steps()}. */
    public List<Incident> contingencies() {
        return incidents(true);
    }

    private List<Incident> incidents(boolean contingencies) {
        return inner.incidents().stream()
                .filter(row -> row.contingency() == contingencies)
                .map(row -> new Incident(row.name(), row.time()))
                .toList();
    }

    /** The legs, in order. */
    public List<Leg> legs() {
        return inner.legs().stream().map(Flight::leg).toList();
    }

    /** The rows of {@code trajectory.csv}. Where two legs meet there are two: before any impulse, and after it. */
    public List<Point> trajectory() {
        return inner.samples().stream().map(this::point).toList();
    }

    /** Where the mission ended. */
    public Point end() {
        return point(inner.last());
    }

    /**
     * Writes the files that {@code vbar run} does. They replace older ones only when all are whole.
     *
     * @throws VbarException.BadInput if the folder cannot be made or written to
     */
    public synchronized void write(Path folder) {
        VbarException.from(() -> {
            RunFiles.write(ResultFolder.open(folder), inner, options);
            return folder;
        });
    }

    private static Leg leg(org.vbar.flight.FlightRecord.Leg leg) {
        Map<String, Double> errors = new LinkedHashMap<>();
        leg.errors().forEach((model, error) -> errors.put(model.key(), error));
        return new Leg(leg.from(), leg.to(), leg.start(), leg.duration(), Collections.unmodifiableMap(errors));
    }

    private Point point(org.vbar.flight.FlightRecord.Sample sample) {
        return new Point(
                sample.time(),
                Components.of(sample.relative().position()),
                Components.of(sample.relative().velocity()),
                orbit(sample.chaser()),
                orbit(sample.target()),
                sample.chaser().mass());
    }

    private Orbit orbit(State state) {
        return new CartesianOrbit(
                new PVCoordinates(state.position(), state.velocity()),
                inner.scenario().almanac().eme2000(),
                inner.scenario().dateOf(state.time()),
                state.body().mu());
    }
}
