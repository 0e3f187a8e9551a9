package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.FrameName;
import org.vbar.input.orbits.Plausibility;
import org.vbar.input.text.Dates;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.Placement;
import org.vbar.relative.Reference;
import org.vbar.scenario.StateSource;
import org.vbar.units.Dimension;

/** Reads the orbits of one scenario: the target's first, since the chaser's may be given from it. */
public final class StateReader {

    private static final List<String> FRAMES = List.of("EME2000", "J2000", "GCRF", "TOD", "TEME", "ITRF");

    private final Almanac almanac;
    private final AbsoluteDate epoch;
    private final CentralBody body;
    private final double j2;
    private final FileStates files;
    private final StateSource standIn;
    private Optional<State> knownTarget = Optional.empty();

    public StateReader(Almanac almanac, AbsoluteDate epoch, Environment environment) {
        this.almanac = almanac;
        this.body = environment.body();
        this.j2 = environment.j2();
        double radius = 1.1 * body.radius();
        this.standIn = new StateSources.Given(
                new State(0, new Vector3D(radius, 0, 0), new Vector3D(0, body.circularSpeed(radius), 0), 1, body));
        this.epoch = epoch;
        this.files = new FileStates(almanac, epoch, environment);
    }

    CentralBody body() {
        return body;
    }

    /** From the target's own map, which holds {@code state} or {@code ephemeris}. */
    public StateSource target(Section vehicle) {
        if (vehicle.oneOf("state", "ephemeris").equals("ephemeris")) {
            return files.followed(vehicle).map(this::remembered).orElse(standIn);
        }
        Section state = vehicle.section("state");
        StateSource source = absolute(state, state.oneOf("keplerian", "cartesian", "spherical", "tle", "file"));
        if (source instanceof StateSources.Absolute orbit) {
            files.warnOfDroppedDrag(vehicle, orbit);
        }
        return state.isSound() ? remembered(source) : source;
    }

    private StateSource remembered(StateSource target) {
        if (target instanceof StateSources.Absolute absolute) {
            knownTarget = Optional.of(absolute.state());
        }
        return target;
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
            return (kind.equals("tle") ? files.twoLines(value, time) : files.file(state, value, time)).orElse(standIn);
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
            StateTime.check(value, met, epoch);
            return value.isSound() && hasEpoch() ? met : 0;
        });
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
        Placement relative = PlacementReader.read(given);
        Optional<Axes> inside = given.find("axes").map(v -> v.choice(Axes.class));
        Optional<Axes> beside = state.find("axes").map(v -> v.choice(Axes.class));
        state.check(inside.isEmpty() || beside.isEmpty(), "axes", "is given inside relative too. Keep one");
        state.check(
                !given.has("elements") || inside.or(() -> beside).isEmpty(),
                "relative",
                "elements have no axes. Leave axes out");
        var source = new StateSources.Relative(
                time, inside.or(() -> beside).orElse(Axes.CURVILINEAR), relative, j2, given.where());
        // At another time, a target on an eccentric orbit may be high enough for the same offset.
        knownTarget
                .filter(target -> target.time() == time || target.eccentricity() < 0.005)
                .flatMap(target -> source.objection(Reference.withoutDrag(target, j2)))
                .ifPresent(given::fault);
        return source;
    }

    private boolean hasEpoch() {
        return !epoch.equals(Dates.STAND_IN);
    }
}
