package org.vbar.steps.thrust;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;

/**
 * A draft that has been improved towards an aim, by solving the linear problem about it again and again.
 *
 * @param need the least share of the engine's thrust that would do; only roughly, if there is thrust to spare
 * @param settled whether the draft reaches the aim, if need be with more thrust than there is
 * @param prices of the elements in velocity change, if propellant has been made least
 */
record ThrustSolution(ThrustDraft draft, double need, boolean settled, Optional<RealVector> prices) {
    /** The share of the thrust that a plan keeps to where it can: the rest pays for later corrections. */
    static final double USUAL_SHARE = 0.9;
    /** A plan is given this much more than the least thrust, at which it would have no freedom left. */
    private static final double FREEDOM = 1.003;

    private static final int MOST_PASSES = 40;
    /** A pass that changes the thrust by less than this share leaves an error of about its square. */
    private static final double SETTLED = 0.01;

    /** The thresholds, in typical accelerations, by which propellant comes to count for more than gentleness. */
    private static final double[] THRESHOLDS = {0.5, 1, 2, 4, 8, 16, 32, 32, 32, 32, 32, 32};
    /** From this threshold on, the arcs are near enough to their places to be gathered... */
    private static final double GATHERED = 16;
    /** ...by making thrust this much dearer where there is little, so that a few arcs serve where many would cost the same. */
    private static final double SURCHARGE = 0.01;

    /** The gentlest thrust. Passes that do not close in lean more and more on the one before. */
    static ThrustSolution gentlest(ThrustDraft first, Equinoctial aim, double flown) {
        ThrustDraft draft = first;
        double least = Double.POSITIVE_INFINITY;
        double lean = 0;
        double lastChange = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES && draft.total(size -> 1) > 0; pass++) {
            Linearization linear = new Linearization(draft);
            Influence influence = linear.influence(aim);
            double need = influence.need(USUAL_SHARE);
            least = Math.min(least, need);
            Influence.Law law = new Influence.Law(
                    leaning(draft, lean, linear.laterCosts(size -> size * size / 2), 1 - lean),
                    node -> 0,
                    shares(draft, need, flown));
            Linearization.Advance next = influence
                    .answer(law, Optional.empty())
                    .flatMap(answer -> linear.towards(answer.thrust()))
                    .orElse(null);
            if (next == null) {
                break;
            }
            double change = next.draft().distance(draft);
            draft = next.draft();
            if (next.whole() && change < SETTLED) {
                return new ThrustSolution(draft, need, true, Optional.empty());
            }
            lean = change > 0.7 * lastChange ? (1 + 2 * lean) / 3 : lean;
            lastChange = next.whole() ? change : Double.POSITIVE_INFINITY;
        }
        return new ThrustSolution(draft, least, false, Optional.empty());
    }

    /**
     * The least propellant, by the proximal point method: each pass makes least the velocity change plus a penalty on
     * straying from the pass before. Where a pass fails, the last one that did not stands.
     */
    ThrustSolution thrifty(Equinoctial aim, double flown) {
        ThrustSolution best = this;
        for (double threshold : THRESHOLDS) {
            ThrustSolution next = best.pass(aim, flown, threshold, threshold < GATHERED ? 0 : SURCHARGE)
                    .orElse(null);
            if (next == null) {
                break;
            }
            best = next;
        }
        return best.mended(aim, flown);
    }

    /** Back on the aim, with little change to the arcs of least propellant. */
    ThrustSolution mended(Equinoctial aim, double flown) {
        ThrustSolution last = this;
        for (int pass = 0; pass < MOST_PASSES / 4; pass++) {
            ThrustSolution from = last;
            // A lower threshold is easier to solve for, but lights the engine in more places.
            ThrustSolution next = DoubleStream.of(1, 0.1, 0.01)
                    .mapToObj(threshold -> from.pass(aim, flown, threshold, 5 * SURCHARGE))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                return gentlest(last.draft, aim, flown);
            }
            if (next.settled && next.draft.distance(last.draft) < 5 * SETTLED) {
                return next;
            }
            last = next;
        }
        return last;
    }

    private Optional<ThrustSolution> pass(Equinoctial aim, double flown, double times, double surcharge) {
        if (draft.total(size -> 1) == 0) {
            return Optional.empty();
        }
        Linearization linear = new Linearization(draft);
        Influence influence = linear.influence(aim);
        double needed = influence.need(USUAL_SHARE);
        double spent = draft.total(size -> size);
        double typical = Math.max(influence.effort(), spent == 0 ? 0 : draft.total(size -> size * size) / spent);
        double threshold = times * typical;
        if (threshold == 0) {
            return Optional.empty();
        }
        Influence.Law law = new Influence.Law(
                leaning(draft, 1, linear.laterCosts(size -> size), threshold),
                node -> threshold
                        * (1
                                + surcharge
                                        * Math.max(
                                                0,
                                                1
                                                        - draft.thrust(node).norm()
                                                                / Math.min(typical, USUAL_SHARE * draft.limit(node)))),
                shares(draft, needed, flown));
        return influence
                .answer(law, prices.map(known -> known.mapMultiply(threshold)))
                .flatMap(answer -> linear.towards(answer.thrust())
                        .map(next -> new ThrustSolution(
                                next.draft(),
                                needed,
                                next.whole(),
                                Optional.of(answer.prices().mapDivide(threshold)))));
    }

    ThrustSolution with(ThrustDraft other) {
        return new ThrustSolution(other, need, settled, prices);
    }

    /** The reserve is for later plans, so the part that is flown before the next one needs none. */
    private static IntToDoubleFunction shares(ThrustDraft draft, double need, double flown) {
        double share = Math.max(USUAL_SHARE, FREEDOM * need);
        return node -> draft.elements(node).time() < flown ? Math.max(1, share) : share;
    }

    private static LocalVector[] leaning(ThrustDraft draft, double onThrust, LocalVector[] laterCosts, double onCosts) {
        LocalVector[] lean = new LocalVector[draft.nodes()];
        Arrays.setAll(lean, node -> draft.thrust(node).times(onThrust).minus(laterCosts[node].times(onCosts)));
        return lean;
    }
}
