package org.vbar.study.covariance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;

/** Adds a walk's burns up by step, under the names that a study gives its columns. */
final class Ledger {
    private static final List<Axis> AXES = List.of(Axis.values());

    private final Basis basis;
    private final Map<String, LinearAnswer.Figure> figures = new LinkedHashMap<>();
    private final BurnSize nothing;
    private BurnSize total;
    private BurnSize size;
    private LocalVector nominal = LocalVector.ZERO;
    private List<Variable> departure;

    Ledger(Basis basis) {
        this.basis = basis;
        this.departure = basis.zeros(AXES.size());
        this.nothing = BurnSize.of(0, departure.get(0));
        this.total = nothing;
        this.size = nothing;
    }

    List<Variable> inUse() {
        return departure;
    }

    void burn(LocalVector dv, List<Variable> error, BurnSize cost) {
        nominal = nominal.plus(dv);
        departure = basis.add(departure, error);
        size = size.plus(cost);
    }

    void endStep(String name) {
        figures.put(name + "_dv_mps", size.figure());
        put(name + "_dv_", "_mps", nominal, departure);
        total = total.plus(size);
        size = nothing;
        nominal = LocalVector.ZERO;
        departure = basis.zeros(AXES.size());
    }

    /** The variables are the time and then the relative state. */
    Map<String, LinearAnswer.Figure> close(double time, RelativeState end, List<Variable> arrival) {
        figures.put("total_dv_mps", total.figure());
        put("final_", "_m", end.position(), arrival.subList(1, 4));
        figures.put(
                "miss_m", BurnSize.of(LocalVector.ZERO, arrival.subList(1, 4)).figure());
        put("final_", "_mps", end.velocity(), arrival.subList(4, 7));
        figures.put("final_met_s", new LinearAnswer.Figure(time, arrival.get(0).sigma()));
        return figures;
    }

    private void put(String prefix, String unit, LocalVector mean, List<Variable> parts) {
        for (int i = 0; i < AXES.size(); i++) {
            figures.put(
                    prefix + AXES.get(i).key() + unit,
                    new LinearAnswer.Figure(mean.get(AXES.get(i)), parts.get(i).sigma()));
        }
    }
}
