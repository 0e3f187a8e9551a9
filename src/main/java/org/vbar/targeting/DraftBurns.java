package org.vbar.targeting;

import java.util.HashMap;
import java.util.Map;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.BurnId;

/**
 * Burns as they stand in a solution, or on the way to one.
 *
 * @param times of the plane changes that have moved from their triggers, by step
 */
record DraftBurns(Map<BurnId, LocalVector> burns, Map<Integer, Double> times) {
    static final DraftBurns EMPTY = new DraftBurns(Map.of(), Map.of());

    LocalVector burn(BurnId id) {
        return burns.getOrDefault(id, LocalVector.ZERO);
    }

    DraftBurns withBurn(BurnId id, LocalVector dv) {
        Map<BurnId, LocalVector> changed = new HashMap<>(burns);
        changed.put(id, dv);
        return new DraftBurns(changed, times);
    }

    DraftBurns withTime(int step, double time) {
        Map<Integer, Double> changed = new HashMap<>(times);
        changed.put(step, time);
        return new DraftBurns(burns, changed);
    }

    RealVector components(BurnGroup group) {
        RealVector components = new ArrayRealVector(group.unknowns().size());
        for (int i = 0; i < components.getDimension(); i++) {
            BurnGroup.Unknown unknown = group.unknowns().get(i);
            components.setEntry(i, burn(unknown.burn()).get(unknown.axis()));
        }
        return components;
    }

    DraftBurns withComponents(BurnGroup group, RealVector components) {
        Map<BurnId, LocalVector> changed = new HashMap<>(burns);
        for (int i = 0; i < components.getDimension(); i++) {
            BurnGroup.Unknown unknown = group.unknowns().get(i);
            LocalVector dv = changed.getOrDefault(unknown.burn(), LocalVector.ZERO);
            changed.put(unknown.burn(), dv.with(unknown.axis(), components.getEntry(i)));
        }
        return new DraftBurns(changed, times);
    }
}
