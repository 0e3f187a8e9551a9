package org.vbar.safety;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;

/** Fails each burn of a flight in turn, and flies the drift that follows. */
final class Drifts {
    /** Of a step with more burns than this, as many are looked at, evenly spread. */
    private static final int MOST_BURNS = 200;

    /** A long burn is cut off at least this often, in radians of orbit, up to a limit. */
    private static final double KNOT_SPACING = Math.PI / 8;

    private static final int MOST_KNOTS = 32;

    private final List<Zone> zones;
    private final Passive passive;
    private final JudgedFlight flown;
    private final Drifter drifter;
    private final List<Drift> drifts = new ArrayList<>();

    /** The drift after the last burn made whole, which is the next one's if that is missed. */
    private @Nullable FreeFlight onward;

    private Drifts(List<Zone> zones, Passive passive, JudgedFlight flown, Drifter drifter) {
        this.zones = zones;
        this.passive = passive;
        this.flown = flown;
        this.drifter = drifter;
    }

    static List<Drift> of(List<Zone> zones, Passive passive, JudgedFlight flown, Drifter drifter) {
        return new Drifts(zones, passive, flown, drifter).fly();
    }

    private List<Drift> fly() {
        List<JudgedFlight.Burn> burns = flown.burns().stream()
                .filter(burn -> burn.step() < passive.until() && (burn.start() < flown.abort()))
                .toList();
        Map<Integer, Integer> counts = new HashMap<>();
        burns.forEach(burn -> counts.merge(burn.step(), 1, Integer::sum));
        int lastToBurn = -1;
        for (int index = 0; index < burns.size(); index++) {
            JudgedFlight.Burn burn = burns.get(index);
            if (isChosen(burn.ordinal(), counts.getOrDefault(burn.step(), 0))) {
                fail(burn, lastToBurn, index == burns.size() - 1 && flown.abort() == Search.NEVER);
            } else {
                onward = null;
            }
            lastToBurn = burn.step();
        }
        if (flown.abort() < Search.NEVER) {
            drifts.add(afterAbort());
        }
        return List.copyOf(drifts);
    }

    /**
     * The true flight from the abort's last burn, and free drift beyond its end. The abort's own burns are not failed in
     * turn, since that would be a second failure.
     */
    private Drift afterAbort() {
        double start =
                flown.burns().stream().mapToDouble(JudgedFlight.Burn::end).reduce(flown.abort(), Math::max);
        Trajectory chaser = time -> flown.arcs().apply(time).at(time);
        Pair free = drifter.release(chaser.at(flown.end()));
        Pair pair = new Pair(
                JoinedTrajectory.of(chaser).then(flown.end(), free.chaser()),
                JoinedTrajectory.of(flown.target()).then(flown.end(), free.target()));
        FreeFlight coast = FreeFlight.of(1, pair, Envelope.UNKNOWN, start, passive.duration());
        int last = flown.steps().size() - 1;
        CriticalPoint closest =
                CriticalPoint.of(pair, coast.closest(Closest.METRE).time());
        // An abort that begins within the clearance is safe if the chaser comes no closer.
        double clearance =
                Math.min(passive.clearance(), CriticalPoint.of(pair, start).range());
        return new Drift(
                last,
                0,
                1,
                start,
                coast.end,
                coast.end < start + passive.duration(),
                true,
                closest,
                margins(coast, closest, SafetyRules.NEVER, last, clearance),
                () -> pair);
    }

    /** A zone is open to a drift only if a burn from its entry step on has at least begun, and until its exit step has ended. */
    private Map<Rule, Double> margins(
            FreeFlight coast, CriticalPoint closest, int failed, int lastToBurn, double clearance) {
        Map<Rule, Double> margins = new EnumMap<>(Rule.class);
        for (Zone zone : zones) {
            // A step that sets up a separation cannot keep it with one of its own burns failed.
            boolean unfinished = zone.rule() == Rule.SEPARATION && failed == zone.exit() && coast.part < 1;
            double closes = lastToBurn < zone.exit() || unfinished
                    ? Search.NEVER
                    : Math.max(coast.start, flown.endOf(zone.exit()));
            if (lastToBurn < zone.entry()) {
                margins.put(zone.rule(), zone.margin(depth(zone, coast, closest)));
            } else if (closes < coast.end) {
                margins.put(
                        zone.rule(),
                        zone.margin(coast.from(closes).closest(zone.semiAxes()).depth()));
            }
        }
        // A drift that only recedes from within the clearance has no margin to lose.
        if (clearance == passive.clearance() || closest.range() < clearance) {
            margins.put(Rule.PASSIVE, closest.range() - clearance);
        }
        return margins;
    }

    private static boolean isChosen(int ordinal, int count) {
        int every = (count + MOST_BURNS - 1) / MOST_BURNS;
        return ordinal % every == 0 || ordinal == count - 1;
    }

    private void fail(JudgedFlight.Burn burn, int lastToBurn, boolean last) {
        double radian = Search.secondsPerRadian(flown.target().at(burn.start()));
        FreeFlight missed = onward != null && burn.start() - onward.start < 2 * Math.PI * radian
                ? FreeFlight.of(0, onward.pair, onward.envelope, burn.start(), passive.duration())
                : cut(burn, 0);
        FreeFlight whole = cut(burn, 1);
        onward = whole;
        drifts.add(judge(burn, missed, lastToBurn));
        for (double part : passive.cuts()) {
            drifts.add(judge(burn, cut(burn, part), burn.step()));
        }
        if (passive.worstCut()) {
            int spans = (int) Math.min(MOST_KNOTS, 1 + (burn.end() - burn.start()) / (KNOT_SPACING * radian));
            List<FreeFlight> knots = new ArrayList<>(List.of(missed));
            for (int knot = 1; knot < spans; knot++) {
                knots.add(cut(burn, (double) knot / spans));
            }
            knots.add(whole);
            worstCut(burn, knots).ifPresent(drifts::add);
        }
        if (last) {
            drifts.add(judge(burn, whole, burn.step()));
        }
    }

    /** Absent if no cut comes closer than the burn missed or made whole. */
    private Optional<Drift> worstCut(JudgedFlight.Burn burn, List<FreeFlight> knots) {
        List<FreeFlight> cuts = new ArrayList<>(knots.subList(1, knots.size() - 1));
        List<LocalVector> shapes = new ArrayList<>(List.of(Closest.METRE));
        zones.stream()
                .filter(zone ->
                        zone.rule() != Rule.KEEP_OUT && (burn.step() < zone.entry() || burn.step() > zone.exit()))
                .forEach(zone -> shapes.add(zone.semiAxes()));
        for (LocalVector shape : shapes) {
            double least = knots.stream()
                    .mapToDouble(knot -> knot.closest(shape).depth())
                    .min()
                    .orElseThrow();
            cuts.addAll(new WorstCut(shape, part -> cut(burn, part)).search(knots, least));
        }
        return cuts.stream().map(cut -> judge(burn, cut, burn.step())).min(Drift::worseFirst);
    }

    private FreeFlight cut(JudgedFlight.Burn burn, double part) {
        State state = burn.cutOff().apply(part);
        Pair pair = drifter.release(state);
        // It may serve as the next burn's, up to a revolution later.
        double until = state.time() + passive.duration() + 2 * Math.PI * Search.secondsPerRadian(state);
        return FreeFlight.of(
                part, pair, drifter.envelope(state, pair.target(), until), state.time(), passive.duration());
    }

    private Drift judge(JudgedFlight.Burn burn, FreeFlight coast, int lastToBurn) {
        CriticalPoint closest =
                CriticalPoint.of(coast.pair, coast.closest(Closest.METRE).time());

        State released = coast.pair.chaser().at(coast.start);
        Drifter engine = drifter;
        return new Drift(
                burn.step(),
                burn.ordinal(),
                coast.part,
                coast.start,
                coast.end,
                coast.end < coast.start + passive.duration(),
                false,
                closest,
                margins(coast, closest, burn.step(), lastToBurn, passive.clearance()),
                () -> engine.release(released));
    }

    /** Of a drift that cannot touch an ellipsoid, the depth at its closest approach will do. */
    private static double depth(Zone zone, FreeFlight coast, CriticalPoint closest) {
        double atClosest = closest.position().over(zone.semiAxes()).norm();
        return zone.rule() != Rule.KEEP_OUT && closest.range() < zone.semiAxes().norm()
                ? Math.min(atClosest, coast.closest(zone.semiAxes()).depth())
                : atClosest;
    }
}
