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
import org.vbar.input.orbits.FittedOrbit;
import org.vbar.input.orbits.OrbitFile;
import org.vbar.input.orbits.Plausibility;
import org.vbar.input.orbits.StateVector;
import org.vbar.input.text.Dates;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.State;
import org.vbar.propagation.TrajectoryEndException;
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
        return guarded(value, () -> fitted(value, ElementSet.parse(lines, almanac), time));
    }

    private StateSource fitted(Value value, ElementSet elements, Optional<Double> time) {
        double own = elements.epoch().durationFrom(epoch);
        FittedOrbit orbit = new FittedOrbit(elements, epoch, time.orElse(Math.max(0, Math.min(own, LATEST_FIT))));
        Plausibility.objection(orbit.rough()).ifPresent(objection -> {
            throw new BadInputException("the element set's state " + objection);
        });
        elements.staleness(epoch).ifPresent(value::warn);
        return new StateSources.Fitted(orbit);
    }

    Optional<StateSource> file(Section state, Value value, Optional<Double> time) {
        Optional<String> object = state.find("object").map(Value::text);
        Path path = value.path();
        return guarded(value, () -> {
            OrbitFile file = OrbitFile.read(path, almanac, epoch);
            if (file instanceof Catalogue catalogue) {
                return fitted(value, catalogue.choose(object, epoch.shiftedBy(time.orElse(0.0))), time);
            }
            state.check(object.isEmpty(), "object", "chooses among element sets, and " + path + " holds none");
            if (file instanceof Ephemeris table) {
                double met = time.orElse(Math.max(table.start(), Math.min(0, table.stop())));
                StateTime.check(value, met, epoch);
                table.sparseness().ifPresent(value::warn);
                State start = table.trajectory(1).at(met);
                if (time.isEmpty() && Math.abs(met) > 1) {
                    value.warn(path + " does not cover the scenario's epoch, so its " + (met > 0 ? "first" : "last")
                            + " state is flown there");
                }
                return new StateSources.Given(start);
            }
            return stateVector(state, value, (StateVector) file);
        });
    }

    private StateSource stateVector(Section state, Value value, StateVector opm) {
        state.check(!state.has("at"), "at", "cannot be given for an OPM, which has its own epoch");
        double met = opm.state().time();
        StateTime.check(value, met, epoch);
        if (opm.maneuvers() > 0) {
            value.warn("the OPM's maneuvers (" + opm.maneuvers()
                    + ") are not flown. Put a chaser's in the plan; give a target an ephemeris");
        }
        return new StateSources.Given(opm.state(), opm.covariance().map(c -> new StateSource.Uncertainty(met, c)));
    }

    Optional<StateSource> followed(Section vehicle) {
        Value value = vehicle.get("ephemeris");
        Path path = value.path();
        return guarded(value, () -> {
            if (!(OrbitFile.read(path, almanac, epoch) instanceof Ephemeris table)) {
                throw new BadInputException(path + " is not an OEM. To start from it, write state: {file: ...}");
            }

            table.sparseness().ifPresent(value::warn);
            return new StateSources.Followed(table, table.trajectory(1).at(0));
        });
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
