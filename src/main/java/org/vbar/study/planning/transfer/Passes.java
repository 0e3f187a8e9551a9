package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.MeanState;

/**
 * Spreads burns over passes of the same place, and whole revolutions over the coasts. Neither changes what a transfer costs,
 * but both change when it ends: so a transfer between two orbits is timed to meet the target, and suited to a weak engine.
 */
record Passes(Transfer transfer) {

    /** The parts of a split burn start this far inside what the engine can make, to leave room for timing. */
    private static final double ROOM = 1.1;

    /** How many passes the engine needs for each burn. */
    int[] needed(Sketch sketch) {
        List<MeanState> before = transfer.fly(sketch).before();
        int[] parts = new int[sketch.size()];
        double mass = transfer.mass();
        for (int i = 0; i < parts.length; i++) {
            LocalVector dv = sketch.kick(i).dv();
            double ratio = dv.norm()
                    / transfer.limits().largestBurn(before.get(i), before.get(i).kicked(dv), mass);
            parts[i] = ratio > 1 ? (int) Math.min(1e6, Math.ceil(ROOM * ratio)) : 1;
            mass -= transfer.limits().engine().propellantFor(dv.norm(), mass);
        }
        return parts;
    }

    /** With each burn in so many parts, and the two best ways to spend the time that is left over. */
    List<Sketch> timed(Sketch whole, int[] parts) {
        Sketch sketch = whole;
        Set<Integer> waits = new TreeSet<>();
        int longest = 0;
        for (int i = 0; i < whole.size(); i++) {
            longest = whole.coastBefore(i) > whole.coastBefore(longest) ? i : longest;
            sketch = sketch.delayed(
                    i, -Math.max(0, Math.floor((whole.coastBefore(i) - (i == 0 ? 0 : 0.1)) / (2 * Math.PI))));
        }
        List<Sketch.Kick> kicks = new ArrayList<>();
        BitSet split = new BitSet();
        int added = 0;
        for (int i = 0; i < parts.length; i++) {
            if (i == 0 || i == longest || i == parts.length - 1) {
                waits.add(kicks.size());
            }
            if (parts[i] > 1) {
                waits.add(kicks.size() + parts[i] - 1);
                split.set(kicks.size() + 1, kicks.size() + parts[i]);
            }
            kicks.addAll(split(sketch, i, parts[i], added));
            added += parts[i] - 1;
        }
        return waiting(new Sketch(kicks), List.copyOf(waits), split);
    }

    /** Equal parts of one change of velocity, which has other components each time that the plane has turned. */
    private List<Sketch.Kick> split(Sketch sketch, int index, int parts, int added) {
        Sketch.Kick kick = sketch.kick(index);
        MeanState state = transfer.fly(sketch).before().get(index);
        Vector3D part = state.frame().toInertial(kick.dv().times(1.0 / parts));
        List<Sketch.Kick> kicks = new ArrayList<>();
        for (int pass = 0; pass < parts; pass++) {
            kicks.add(kick.at(kick.place() + 2 * Math.PI * (added + pass))
                    .with(state.frame().toLocal(part)));
            state = state.kicked(state.frame().toLocal(part));
        }
        return kicks;
    }

    private List<Sketch> waiting(Sketch quickest, List<Integer> waits, BitSet split) {
        Transfer.Outcome outcome = transfer.fly(quickest);
        double[] periods =
                outcome.before().stream().mapToDouble(MeanState::period).toArray();
        double spare = -outcome.misses()[Transfer.MISSES - 1] / transfer.haste();
        Map<Sketch, Double> scores = new LinkedHashMap<>();
        for (int one : waits) {
            for (int other : waits) {
                for (int laps = 0;
                        laps <= Math.max(0, spare / periods[one]) && (laps == 0 || periods[one] > periods[other]);
                        laps++) {
                    double rest = Math.max(0, Math.rint((spare - laps * periods[one]) / periods[other]));
                    scores.computeIfAbsent(
                            quickest.delayed(one, laps).delayed(other, rest),
                            sketch -> trouble(sketch, periods, split));
                }
            }
        }
        List<Sketch> best = new ArrayList<>();
        scores.entrySet().stream()
                .filter(score -> Double.isFinite(score.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .forEachOrdered(sketch -> {
                    if (best.isEmpty()
                            || (best.size() == 1
                                    && Math.abs(best.get(0).last().place()
                                                    - sketch.last().place())
                                            > Math.PI)) {
                        best.add(sketch);
                    }
                });
        return best;
    }

    /** About what it costs to mend a sketch's misses. Lateness is all but free while a split burn can be shared otherwise. */
    private double trouble(Sketch sketch, double[] periods, BitSet split) {
        double[] misses = transfer.fly(sketch).misses();
        double slack = 0;
        for (int i = split.nextSetBit(0); i >= 0; i = split.nextSetBit(i + 1)) {
            slack += sketch.coastBefore(i) / (2 * Math.PI) * Math.abs(periods[i] - periods[i - 1]) * transfer.haste();
        }
        double late = Math.abs(misses[Transfer.MISSES - 1]);
        double idle = sketch.coastBefore(sketch.size() - 1) / sketch.last().place();
        double others = new ArrayRealVector(misses, 0, Transfer.MISSES - 1).getNorm();
        return Math.max(0, late - 0.7 * slack)
                + others / 10
                + sketch.cost() * (1e-3 * late / (late + slack + 1e-9) + 2e-3 * idle);
    }
}
