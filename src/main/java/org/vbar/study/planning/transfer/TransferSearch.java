package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vbar.orbit.LocalVector;

/** Searches the mean problem: refines many seeds a little and the best few fully, adding and removing burns as that pays. */
final class TransferSearch {
    private static final int ROUTES = 4;
    private static final int FINALISTS = 3;
    private static final int MOST_ADDED = 4;
    private static final int PEAKS_TRIED = 3;

    /** A burn stays, or is added, only if it saves this part of the cost. */
    private static final double WORTH_A_BURN = 3e-4;

    /** Under this part of the orbit's speed, the linear optimum is the optimum. */
    private static final double NEAR = 2e-3;

    /** A seed or a route that costs this many times the best so far cannot catch up. */
    private static final double HOPELESS = 1.25;

    private final Transfer real;
    private final Transfer ideal;
    private final boolean quick;
    private final List<Refined> found = new ArrayList<>();

    /** A quick search tries less, and serves to tell whether a time is worth a full one. */
    TransferSearch(Transfer transfer, boolean quick) {
        this.real = transfer;
        this.ideal = transfer.withLimits(transfer.limits().withIdealEngine());
        this.quick = quick;
    }

    /** The best that an engine of any strength could fly, the cheapest first. */
    List<Sketch> forAnyEngine() {
        Seeds seeds = new Seeds(ideal);
        List<Route> routes = Route.all(ideal);
        double lowest = ideal.body().radius()
                + ideal.limits().floor().altitude()
                - 0.3 * ideal.body().safeAltitude();
        List<Route> likely = routes.stream()
                .filter(route -> route.radius() > lowest)
                .limit(quick ? 2 : ROUTES)
                .toList();
        for (Route route : likely) {
            if (route.cost() < 2 * HOPELESS * best()
                    || ideal.seconds() < ideal.goal().period()) {
                consider(seeds.linear(route.end()));
            }
        }
        if (!(best() < NEAR * ideal.speed())) {
            for (Route route : likely) {
                if (route.cost() < HOPELESS * best()) {
                    seeds.byCircle(route).forEach(this::consider);
                }
            }
            seeds.twoBurns(quick ? 2 : 4).forEach(this::consider);
            timeTransfers(seeds, false);
            if (ideal.start().field().j2() != 0 && !quick) {
                timeTransfers(seeds, true);
            }
        }
        List<Refined> finalists = new ArrayList<>();
        for (Refined rough : unlike(found, quick ? 2 : 2 * FINALISTS)) {
            finalists.add(tidy(ideal, rough.sketch(), Refiner.Stage.FAIR));
        }
        return ranked(unlike(finalists, quick ? 1 : FINALISTS).stream()
                .map(this::improve)
                .toList());
    }

    /** The same transfers, with each burn that the engine cannot make in one pass split over several. */
    List<Sketch> forTheEngine(List<Sketch> sketches) {
        Passes passes = new Passes(real);
        List<Refined> suited = new ArrayList<>();
        for (Sketch sketch : sketches) {
            int[] parts = passes.needed(sketch);
            int burns = IntStream.of(parts).sum();
            double toBeat = suited.stream()
                    .filter(Refined::isFeasible)
                    .mapToDouble(Refined::merit)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            if (burns <= sketch.size() + 2) {
                suited.add(tidy(real, sketch, Refiner.Stage.FINE));
            }
            if (burns > sketch.size() && burns <= Optimizer.MOST_BURNS && 1.01 * sketch.cost() < toBeat) {
                for (Sketch split : passes.timed(sketch, parts)) {
                    Refined fair = tidy(
                            real,
                            Refiner.refine(real, split, Refiner.Stage.ROUGH).sketch(),
                            Refiner.Stage.FAIR);
                    suited.add(fair);
                    if (fair.isFeasible() && fair.merit() < 1.01 * sketch.cost()) {
                        break;
                    }
                }
            }
        }
        return ranked(suited);
    }

    /** Finds the best transfers between the two orbits as if time were free, and then times them. */
    private void timeTransfers(Seeds seeds, boolean late) {
        Transfer untimed = ideal.untimed();
        List<Refined> shapes = seeds.untimed(late).stream()
                .map(seed -> Refiner.refine(untimed, seed, Refiner.Stage.ROUGH))
                .sorted(Comparator.comparingDouble(Refined::merit))
                .limit(quick ? 1 : 2)
                .toList();
        Passes passes = new Passes(ideal);
        for (Refined rough : shapes) {
            if (!(rough.merit() < HOPELESS * best())) {
                continue;
            }
            Sketch shape = tidy(untimed, rough.sketch(), Refiner.Stage.FAIR).sketch();
            for (int split = -1; split < shape.size(); split++) {
                int[] parts = new int[shape.size()];
                Arrays.fill(parts, 1);
                if (split >= 0) {
                    parts[split] = 2;
                }
                if ((split < 0 || shape.kick(split).dv().norm() > shape.cost() / 20) && best() > shape.cost()) {
                    passes.timed(shape, parts).forEach(this::consider);
                }
            }
        }
    }

    private void consider(Sketch seed) {
        found.add(Refiner.refine(ideal, seed, Refiner.Stage.ROUGH));
    }

    private double best() {
        return found.stream().mapToDouble(Refined::merit).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Adds burns where the primer vector says that they pay, and then takes away those that do not. */
    private Refined improve(Refined start) {
        Refined best = start;
        for (int added = 0; added < (quick ? 1 : MOST_ADDED) && Double.isFinite(best.merit()); added++) {
            Primer primer = new Primer(ideal, best.sketch(), best.multipliers());
            Refined before = best;
            for (double place :
                    primer.peaksAbove(1.005).stream().limit(PEAKS_TRIED).toList()) {
                LocalVector way = primer.at(place);
                Refined more = tidy(
                        ideal,
                        before.sketch()
                                .plus(place, way.times(0.02 * before.sketch().cost() / way.norm())),
                        Refiner.Stage.FAIR);
                if (more.merit() < (1 - WORTH_A_BURN) * before.merit()) {
                    best = more;
                    break;
                }
            }
            if (best.equals(before)) {
                break;
            }
        }
        for (int index = best.sketch().size() - 2; index >= 0 && !quick; index--) {
            if (index < best.sketch().size() - 1) {
                Refined fewer = tidy(ideal, withoutBurn(best.sketch(), index), Refiner.Stage.FAIR);
                best = fewer.merit() < (1 + WORTH_A_BURN) * best.merit() ? fewer : best;
            }
        }
        return tidy(ideal, best.sketch(), Refiner.Stage.FINE);
    }

    /** A burn goes to a neighbour that is at the same place in the orbit, if it has one. */
    private static Sketch withoutBurn(Sketch sketch, int index) {
        double next = Math.abs(Math.IEEEremainder(sketch.coastBefore(index + 1), 2 * Math.PI));
        double previous = index == 0 ? Math.PI : Math.abs(Math.IEEEremainder(sketch.coastBefore(index), 2 * Math.PI));
        return Math.min(next, previous) > 1
                ? sketch.without(index)
                : sketch.merged(index, next < previous ? index + 1 : index - 1);
    }

    /** Refines, and drops the burns that shrink to nothing. */
    private static Refined tidy(Transfer transfer, Sketch seed, Refiner.Stage stage) {
        Refined refined = Refiner.refine(transfer, seed, stage);
        Sketch sketch = refined.sketch();
        double least = 4 * stage.rounding() * sketch.cost();
        for (int index = sketch.size() - 2; index >= 0; index--) {
            sketch = sketch.kick(index).dv().norm() <= least ? sketch.without(index) : sketch;
        }
        if (sketch.size() == refined.sketch().size()) {
            return refined;
        }
        Refined fewer = Refiner.refine(transfer, sketch, stage);
        return fewer.merit() < (1 + WORTH_A_BURN) * refined.merit() + 1e-6 ? fewer : refined;
    }

    /** The best few that are not the same minimum found again. */
    private static List<Refined> unlike(List<Refined> all, int count) {
        List<Refined> kept = new ArrayList<>();
        all.stream()
                .filter(refined -> Double.isFinite(refined.merit()))
                .sorted(Comparator.comparingDouble(Refined::merit))
                .forEachOrdered(refined -> {
                    boolean known = kept.stream()
                            .anyMatch(other -> refined.merit() < 1.0005 * other.merit()
                                    && Math.abs(other.sketch().last().place()
                                                    - refined.sketch().last().place())
                                            < 1
                                    && other.sketch().size() == refined.sketch().size());
                    if (!known
                            && kept.size() < count
                            && (kept.isEmpty()
                                    || !kept.get(0).isFeasible()
                                    || refined.merit() < HOPELESS * kept.get(0).merit())) {
                        kept.add(refined);
                    }
                });
        return kept;
    }

    private static List<Sketch> ranked(List<Refined> all) {
        return all.stream()
                .filter(Refined::isFeasible)
                .sorted(Comparator.comparingDouble(Refined::merit))
                .map(Refined::sketch)
                .toList();
    }
}
