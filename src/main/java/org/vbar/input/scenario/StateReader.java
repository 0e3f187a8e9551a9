package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.vbar.environment.Almanac;
import org.vbar.environment.FrameName;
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
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.StateSource;
import org.vbar.storage.BadInputException;
import org.vbar.units.Dimension;

/** Reads the orbits of one scenario: the target's first, since the chaser's may be given from it. */
public final class StateReader {
    /** A state is flown from its own time to the mission's, which is slow and meaningless over longer spans. */
    private static final double MAX_DAYS_FROM_EPOCH = 366;

    /** Beyond this, the error of the drag is a good part of an orbit. */
    private static final double DOUBTFUL_DAYS = 14;

    /** An element set is fitted at its own epoch if that is in the first days of the mission. */
    private static final double LATEST_FIT = 2 * Constants.JULIAN_DAY;

    private static final List<String> FRAMES = List.of("EME2000", "J2000", "GCRF", "TOD", "TEME", "ITRF");

    private final Almanac almanac;
    private final AbsoluteDate epoch;
    private final CentralBody body;
    private final StateSource standIn;
    private Optional<State> knownTarget = Optional.empty();

    public StateReader(Almanac almanac, AbsoluteDate epoch, CentralBody body) {
        this.almanac = almanac;
        this.body = body;
        double radius = 1.1 * body.radius();
        this.standIn = new StateSources.Given(
                new State(0, new Vector3D(radius, 0, 0), new Vector3D(0, body.circularSpeed(radius), 0), 1, body));
        this.epoch = epoch;
    }

    CentralBody body() {
        return body;
    }

    /** From the target's own map, which holds {@code state} or {@code ephemeris}. */
    public StateSource target(Section vehicle) {
        if (vehicle.oneOf("state", "ephemeris").equals("ephemeris")) {
            return followed(vehicle.get("ephemeris"));
        }
        Section state = vehicle.section("state");
        StateSource source = absolute(state, state.oneOf("keplerian", "cartesian", "spherical", "tle", "file"));
        if (state.isSound() && source instanceof StateSources.Given given) {
            knownTarget = Optional.of(given.state());
        } else if (source instanceof StateSources.Fitted fitted) {
            knownTarget = Optional.of(fitted.orbit().rough());
        }
        return source;
    }

    /** From the map under the chaser's {@code state}. */
    public StateSource chaser(Section state) {
        String kind = state.oneOf("keplerian", "cartesian", "spherical", "relative", "tle", "file");
        return kind.equals("relative") ? relative(state) : absolute(state, kind);
    }

    private StateSource absolute(Section state, String kind) {
        Optional<Double> time = time(state);
        String name = state.find("frame").map(v -> v.choice(FRAMES)).orElse("EME2000");
        FrameName frame = name.equals("J2000") ? FrameName.EME2000 : FrameName.valueOf(name);
        Value value = state.get(kind);
        if (kind.equals("tle") || kind.equals("file")) {
            if (state.has("frame") && !(kind.equals("tle") && frame == FrameName.TEME)) {
                state.get("frame")
                        .warn("is ignored, since "
                                + (kind.equals("tle") ? "a TLE is in TEME" : "the file names its own"));
            }
            return kind.equals("tle") ? twoLines(value, time) : file(state, value, time);
        }
        double met = time.orElse(0.0);
        if (kind.equals("spherical")) {
            state.find("frame")
                    .ifPresent(
                            given -> given.warn("is ignored, since a spherical state is a place over " + body.label()));
            return SphericalReader.read(value.section(), body, almanac.rotation(body, epoch.shiftedBy(met)))
                    .map(pv -> given(value, met, pv))
                    .orElse(standIn);
        }
        if (body != CentralBody.EARTH && (frame == FrameName.ITRF || frame == FrameName.TEME)) {
            state.fault(
                    "frame",
                    frame + " belongs to the Earth. Use EME2000, TOD for " + body.label()
                            + "'s own equator, or a spherical state for a place over it");
        } else if (kind.equals("keplerian") && frame == FrameName.ITRF) {
            state.fault("frame", "elements need an inertial frame; ITRF turns with the Earth");
        }
        Optional<PVCoordinates> given =
                kind.equals("keplerian") ? keplerian(value.section()) : cartesian(value.section());
        if (given.isEmpty()) {
            return standIn;
        }
        PVCoordinates pv = almanac.toEme2000(frame, body, epoch.shiftedBy(met)).transformOnlyPV(given.get());
        return given(value, met, pv);
    }

    private StateSource given(Value value, double met, PVCoordinates pv) {
        State start = new State(met, pv.getPosition(), pv.getVelocity(), 1, body);
        Plausibility.objection(start).ifPresent(value::fault);
        return value.isSound() ? new StateSources.Given(start) : standIn;
    }

    private Optional<Double> time(Section state) {
        return state.find("at").map(value -> {
            Section at = value.section();
            double met = at.oneOf("met", "utc").equals("met")
                    ? at.get("met").quantity(TIME)
                    : at.get("utc").date(almanac.utc()).durationFrom(epoch);
            checkTime(value, met);
            return value.isSound() && hasEpoch() ? met : 0;
        });
    }

    private void checkTime(Value value, double met) {
        double days = Math.abs(met) / Constants.JULIAN_DAY;
        if (days > DOUBTFUL_DAYS) {
            value.warn(String.format(
                    Locale.ROOT,
                    "the state is flown %.0f days to the scenario's epoch, so it leans on the drag figures",
                    days));
        }
        if (days > MAX_DAYS_FROM_EPOCH && hasEpoch()) {
            value.fault(String.format(
                    Locale.ROOT,
                    "is %.0f days %s the scenario's epoch; the limit is %.0f. Change the epoch, or give a nearer state",
                    days,
                    met < 0 ? "before" : "after",
                    MAX_DAYS_FROM_EPOCH));
        }
    }

    private Optional<PVCoordinates> keplerian(Section elements) {
        double a = elements.get("a").quantity(LENGTH);
        double e = elements.get("e").number(0, 1000);
        double i = elements.get("i").between(ANGLE, "0 deg", "180 deg");
        double raan = elements.get("raan").quantity(ANGLE);
        double argp = elements.get("argp").quantity(ANGLE);
        String key = elements.oneOf("true_anomaly", "mean_anomaly");
        double anomaly = elements.get(key).quantity(ANGLE);
        PositionAngleType type = key.equals("true_anomaly") ? PositionAngleType.TRUE : PositionAngleType.MEAN;
        elements.check(e != 1, "e", "a parabola has no semi-major axis. Give a cartesian state");
        elements.check(
                e < 1 ? a > 0 : a < 0,
                "a",
                "must be positive for an ellipse (e < 1) and negative for a hyperbola (e > 1)");
        elements.check(
                e > 1 || a * (1 + e) >= body.radius(),
                "a",
                "puts the whole orbit inside " + body.label() + ". It counts from the centre: add "
                        + body.radius() / 1000 + " km to an altitude");
        elements.check(
                type == PositionAngleType.MEAN || 1 + e * Math.cos(anomaly) > 0,
                key,
                "is beyond the hyperbola's asymptote");
        if (!elements.isSound()) {
            return Optional.empty();
        }
        // Orekit only labels the result with the frame and the date.
        return Optional.of(new KeplerianOrbit(a, e, i, argp, raan, anomaly, type, almanac.eme2000(), epoch, body.mu())
                .getPVCoordinates());
    }

    private static Optional<PVCoordinates> cartesian(Section vectors) {
        PVCoordinates pv = new PVCoordinates(xyz(vectors.get("position"), LENGTH), xyz(vectors.get("velocity"), SPEED));
        return vectors.isSound() ? Optional.of(pv) : Optional.empty();
    }

    private static Vector3D xyz(Value value, Dimension dimension) {
        return new Vector3D(
                value.list(3).stream().mapToDouble(v -> v.quantity(dimension)).toArray());
    }

    private StateSource relative(Section state) {
        double time = time(state).orElse(0.0);
        Section given = state.section("relative");
        RelativeState relative = new RelativeState(
                given.find("position").map(v -> v.vector(LENGTH)).orElse(LocalVector.ZERO),
                given.find("velocity").map(v -> v.vector(SPEED)).orElse(LocalVector.ZERO));
        Optional<Axes> inside = given.find("axes").map(v -> v.choice(Axes.class));
        Optional<Axes> beside = state.find("axes").map(v -> v.choice(Axes.class));
        state.check(inside.isEmpty() || beside.isEmpty(), "axes", "is given inside relative too. Keep one");
        var source = new StateSources.Relative(
                time, inside.or(() -> beside).orElse(Axes.CURVILINEAR), relative, given.where());
        // At another time, a target on an eccentric orbit may be high enough for the same offset.
        knownTarget
                .filter(target -> target.time() == time || target.eccentricity() < 0.005)
                .flatMap(source::objection)
                .ifPresent(given::fault);
        return source;
    }

    private StateSource twoLines(Value value, Optional<Double> time) {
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

    private StateSource file(Section state, Value value, Optional<Double> time) {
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
                checkTime(value, met);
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
        checkTime(value, met);
        if (opm.maneuvers() > 0) {
            value.warn("the OPM's maneuvers (" + opm.maneuvers()
                    + ") are not flown. Put a chaser's in the plan; give a target an ephemeris");
        }
        return new StateSources.Given(opm.state(), opm.covariance().map(c -> new StateSource.Uncertainty(met, c)));
    }

    private StateSource followed(Value value) {
        Path path = value.path();
        return guarded(value, () -> {
            if (!(OrbitFile.read(path, almanac, epoch) instanceof Ephemeris table)) {
                throw new BadInputException(path + " is not an OEM. To start from it, write state: {file: ...}");
            }
            knownTarget = Optional.of(table.trajectory(1).at(0));
            table.sparseness().ifPresent(value::warn);
            return new StateSources.Followed(table);
        });
    }

    private boolean hasEpoch() {
        return !epoch.equals(Dates.STAND_IN);
    }

    /** Turns a fault of the element set or the file into one of the key that gives it. */
    private StateSource guarded(Value value, Supplier<StateSource> reader) {
        if (value.isSound()) {
            try {
                return reader.get();
            } catch (BadInputException | TrajectoryEndException e) {
                if (e instanceof BadInputException || hasEpoch()) {
                    value.fault(String.valueOf(e.getMessage()));
                }
            }
        }
        return standIn;
    }
}
