package org.vbar.input.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.input.orbits.Catalogue;
import org.vbar.input.orbits.ElementSet;
import org.vbar.input.orbits.Ephemeris;
import org.vbar.input.orbits.FileContext;
import org.vbar.input.orbits.FittedOrbit;
import org.vbar.input.orbits.OrbitFile;
import org.vbar.input.orbits.Plausibility;
import org.vbar.input.orbits.StateVector;
import org.vbar.input.text.Dates;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.State;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.propagation.fast.FastPropagator;
import org.vbar.scenario.StateSource;
import org.vbar.storage.BadInputException;

/** Reads the orbits that come from element sets and orbit files. An answer is empty after a fault. */
record FileStates(Almanac almanac, AbsoluteDate epoch, Environment environment) {
    /** An element set is fitted at its own epoch if that is in the first days of the mission. */
    private static final double LATEST_FIT = 2 * Constants.JULIAN_DAY;

    Optional<StateSource> twoLines(Value value, Optional<Double> time) {
        List<String> lines = value.isList()
                ? value.list().stream().map(Value::text).toList()
                : value.text().lines().filter(line -> !line.isBlank()).toList();
        return guarded(value, () -> fitted(value, ElementSet.parse(lines, context(value)), time));
    }

    Optional<StateSource> file(Section state, Value value, Optional<Double> time) {
        Optional<String> object = state.find("object").map(Value::text);
        Path path = value.path();
        return guarded(value, () -> {
            Catalogue.Chosen chosen = OrbitFile.read(path, context(value)).choose(object, time.orElse(0.0));
            if (chosen.orbit() instanceof ElementSet set) {
                return new StateSources.Filed(
                        fitted(value, set, time), path, chosen.label() + ", epoch " + utc(set.epoch()));
            }
            if (chosen.orbit() instanceof Ephemeris table) {
                State start = start(value, path, table, time);
                return new StateSources.Filed(
                        new StateSources.Given(start),
                        path,
                        chosen.label() + ", its state at " + utc(epoch.shiftedBy(start.time())));
            }
            state.check(!state.has("at"), "at", "cannot be given for an OPM, which has its own epoch");
            return stateVector(value, path, (StateVector) chosen.orbit(), chosen.label());
        });
    }

    /** From the target's own map. */
    Optional<StateSource> followed(Section vehicle) {
        Optional<String> object = vehicle.find("object").map(Value::text);
        Value value = vehicle.get("ephemeris");
        Path path = value.path();
        return guarded(value, () -> {
            Catalogue.Chosen chosen = OrbitFile.read(path, context(value)).choose(object, 0);
            if (!(chosen.orbit() instanceof Ephemeris table)) {
                throw new BadInputException(
                        path + " is not an OEM or another table of states. To start from it, write state: {file: ...}");
            }
            State start = table.trajectory(1).at(0);
            table.doubt(0, table.stop()).ifPresent(value::warn);
            return new StateSources.Filed(
                    new StateSources.Followed(table, start), path, chosen.label() + ", followed; " + table.extent());
        });
    }

    /** For the target's own map and the orbit that it gives. */
    void warnOfDroppedDrag(Section vehicle, StateSources.Absolute orbit) {
        if (!vehicle.has("drag") && environment.atmosphere().isPresent()) {
            orbit.elements().flatMap(ElementSet::droppedDrag).ifPresent(vehicle::warn);
        }
    }

    private StateSources.Fitted fitted(Value value, ElementSet elements, Optional<Double> time) {
        double own = elements.epoch().durationFrom(epoch);
        FittedOrbit orbit = new FittedOrbit(elements, epoch, time.orElse(Math.max(0, Math.min(own, LATEST_FIT))));
        Plausibility.objection(orbit.rough()).ifPresent(objection -> {
            throw new BadInputException("the element set's state " + objection);
        });
        elements.staleness(epoch).ifPresent(value::warn);
        if (almanac.gravityShortfall(environment.body(), environment.degree()).isEmpty()) {
            // The fit has no drag, and so needs no weather.
            Environment forces = new Environment(
                    environment.body(),
                    environment.degree(),
                    Math.min(environment.order(), environment.degree()),
                    Optional.empty(),
                    environment.sun(),
                    environment.companion(),
                    false);
            orbit.doubt(new FastPropagator(almanac, forces, epoch), forces).ifPresent(value::warn);
        }
        return new StateSources.Fitted(orbit, elements);
    }

    private State start(Value value, Path path, Ephemeris table, Optional<Double> time) {
        double met = time.orElse(Math.max(table.start(), Math.min(0, table.stop())));
        StateTime.check(value, met, epoch);
        State start = table.trajectory(1).at(met);
        table.doubt(met, met).ifPresent(value::warn);
        if (time.isEmpty() && Math.abs(met) > 1) {
            value.warn(path + " does not cover the scenario's epoch, so its " + (met > 0 ? "first" : "last")
                    + " state is flown there");
        }
        return start;
    }

    private StateSource stateVector(Value value, Path path, StateVector opm, String label) {
        double met = opm.state().time();
        StateTime.check(value, met, epoch);
        if (opm.maneuvers() > 0) {
            value.warn("the OPM's maneuvers (" + opm.maneuvers()
                    + ") are not flown. Put a chaser's in the plan; give a target an ephemeris");
        }
        opm.flaw().ifPresent(flaw -> value.warn("the OPM's covariance is left out: " + flaw));
        return new StateSources.Filed(
                new StateSources.Given(opm.state()),
                path,
                label + ", epoch " + utc(epoch.shiftedBy(met)),
                opm.covariance().map(c -> new StateSource.Uncertainty(met, c)),
                opm.flaw().orElse(StateSource.NO_UNCERTAINTY));
    }

    private FileContext context(Value value) {
        return new FileContext(almanac, epoch, environment.body(), value::warn);
    }

    private String utc(AbsoluteDate date) {
        return almanac.utcText(date, 3) + "Z";
    }

    /** Turns a fault of the element set or the file into one of the key that gives it. */
    private Optional<StateSource> guarded(Value value, Supplier<StateSource> reader) {
        if (value.isSound()) {
            try {
                return Optional.of(reader.get());
            } catch (BadInputException | TrajectoryEndException e) {
                if (e instanceof BadInputException || !epoch.equals(Dates.STAND_IN)) {
                    value.fault(String.valueOf(e.getMessage()));
                }
            }
        }
        return Optional.empty();
    }
}
