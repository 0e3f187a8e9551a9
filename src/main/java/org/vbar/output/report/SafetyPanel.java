package org.vbar.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Search;
import org.vbar.relative.RelativeState;
import org.vbar.safety.Assessment;
import org.vbar.safety.Corridor;
import org.vbar.safety.Drift;
import org.vbar.safety.Passive;
import org.vbar.safety.RuleVerdict;
import org.vbar.safety.SafetyRules;
import org.vbar.safety.Zone;
import org.vbar.units.Words;

/** The safety rules of a run: their verdicts, the zones, and the drifts after failed burns. */
record SafetyPanel(FlightRecord flight, Assessment assessment) {
    private static final int MOST_DRAWN = 60;
    private static final int POINTS_A_DRIFT = 220;
    private static final int MOST_SAMPLES = 20_000;

    /** Of the range: how far apart a drift's samples are at most, and how far its line may stray from them. */
    private static final double SPACING = 0.03;

    private static final double TOLERANCE = 0.003;

    /** Even a straight drift is a curve against the logarithm of time, so a point is kept each time that grows so. */
    private static final double NEXT_CORNER = 1.3;

    static Optional<Panel> of(FlightRecord flight) {
        return flight.log()
                .safety()
                .map(safety -> Panel.of(
                        "safety",
                        "Safety",
                        new SafetyPanel(flight, safety).data(),
                        "safety/zones.js",
                        "safety/safety.js"));
    }

    private Map<String, Object> data() {
        List<Drift> worst = assessment.worstByStep();
        return zones(assessment.rules())
                .with("closest", assessment.closest().range())
                .with(
                        "verdicts",
                        assessment.verdicts().stream().map(SafetyPanel::verdict).toList())
                .with("total", assessment.drifts().size())
                .with(
                        "drifts",
                        drawn(worst).stream()
                                .map(drift -> drift(drift, worst.contains(drift)))
                                .toList())
                .map();
    }

    /** What {@code Vbar.zones} draws. */
    static Fields zones(SafetyRules rules) {
        return new Fields()
                .with("zones", rules.zones().stream().map(SafetyPanel::zone).toList())
                .with("corridor", rules.corridor().map(SafetyPanel::corridor))
                .with("clearance", rules.passive().map(Passive::clearance).orElse(0.0));
    }

    /** Each step's worst, the unsafe ones first if there are too many, and an even spread of the others. */
    private List<Drift> drawn(List<Drift> worst) {
        List<Drift> first =
                worst.stream().sorted(Drift::worseFirst).limit(MOST_DRAWN).toList();
        List<Drift> all = assessment.drifts();
        int every = (int) Math.ceil((double) all.size() / Math.max(1, MOST_DRAWN - first.size()));
        List<Drift> drawn = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            if (index % every == 0 || first.contains(all.get(index))) {
                drawn.add(all.get(index));
            }
        }
        return drawn;
    }

    private static Map<String, Object> verdict(RuleVerdict verdict) {
        return new Fields()
                .with("rule", verdict.rule().key())
                .with("name", verdict.rule().label())
                .with("broken", verdict.broken())
                .with("text", Words.sentence(verdict.text()))
                .with("position", verdict.pass().map(pass -> vector(pass.position())))
                .map();
    }

    /** A tube is given as the sphere that it looks like end on. */
    private static Map<String, Object> zone(Zone zone) {
        return new Fields()
                .with("rule", zone.rule().key())
                .with(
                        "semiAxes",
                        vector(
                                Double.isInfinite(zone.semiAxes().along())
                                        ? zone.semiAxes()
                                                .with(
                                                        Axis.ALONG,
                                                        zone.semiAxes().radial())
                                        : zone.semiAxes()))
                .map();
    }

    private static Map<String, Object> corridor(Corridor corridor) {
        return new Fields()
                .with("apex", vector(corridor.apex()))
                .with("axis", vector(corridor.axis()))
                .with("halfAngle", corridor.halfAngle())
                .with("radius", corridor.radius())
                .with("length", corridor.length())
                .map();
    }

    private static Map<String, Object> vector(LocalVector vector) {
        Fields fields = new Fields();
        for (Axis axis : Axis.values()) {
            fields.with(axis.key(), vector.get(axis));
        }
        return fields.map();
    }

    private Map<String, Object> drift(Drift drift, boolean worst) {
        return path(drift)
                .with("step", assessment.nameOf(drift.step()))
                .with("what", assessment.describe(drift))
                .with("worst", worst)
                .with("unsafe", drift.breach().isPresent())
                .with("outcome", drift.outcome())
                .with("start", drift.start())
                .with("closest", drift.closest().range())
                .with("after", drift.closest().time() - drift.start())
                .with("position", vector(drift.closest().position()))
                .map();
    }

    /** Finely near the target, and coarsely far from it. */
    private static Fields path(Drift drift) {
        Pair pair = drift.replay().get();
        double finest = (drift.end() - drift.start()) / MOST_SAMPLES;
        List<Double> times = new ArrayList<>();
        List<LocalVector> places = new ArrayList<>();
        BitSet corners = new BitSet();
        double time = drift.start();
        double lastCorner = 0;
        while (true) {
            RelativeState state = pair.curvilinear(time);
            if (time == drift.closest().time() || time - drift.start() > NEXT_CORNER * lastCorner) {
                corners.set(times.size());
                lastCorner = time - drift.start();
            }
            times.add(time - drift.start());
            places.add(state.position());
            if (time >= drift.end()) {
                break;
            }
            double near = SPACING * state.position().norm() / (state.velocity().norm() + 1e-9);
            double stride = Math.min(near, Search.secondsPerRadian(pair.target().at(time)) / 12);
            double stop = time < drift.closest().time() ? drift.closest().time() : drift.end();
            time = Math.min(stop, time + Math.max(finest, stride));
        }
        double[] elapsed = times.stream().mapToDouble(Double::doubleValue).toArray();
        double[][] channels = Arrays.stream(Axis.values())
                .map(axis ->
                        places.stream().mapToDouble(place -> place.get(axis)).toArray())
                .toArray(double[][]::new);
        int[] kept = Thinning.keep(
                elapsed, channels, (channel, i) -> TOLERANCE * places.get(i).norm() + 1e-3, corners, POINTS_A_DRIFT);
        Fields fields = new Fields().with("time", pick(kept, times::get));
        for (Axis axis : Axis.values()) {
            fields.with(axis.key(), pick(kept, i -> places.get(i).get(axis)));
        }
        return fields;
    }

    private static float[] pick(int[] kept, IntToDoubleFunction values) {
        float[] picked = new float[kept.length];
        for (int i = 0; i < kept.length; i++) {
            picked[i] = (float) values.applyAsDouble(kept[i]);
        }
        return picked;
    }
}
