package org.vbar.study.validity;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vbar.environment.Environment;
import org.vbar.flight.Predictions;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Propagator;
import org.vbar.relative.ModelKind;

/**
 * Splits an error by flying its passage again in truths that add one cause at a time. On each rung a model is told only
 * what that rung has, and a cause's part is the change that its rung makes to the error. Safe to share between threads.
 */
final class Ladder {
    private final Function<Environment, Propagator> factory;
    private final Map<Environment, Propagator> propagators = new ConcurrentHashMap<>();

    /** The errors on one rung, by time and model. */
    private record Rung(Map<Double, Map<ModelKind, LocalVector>> errors) {
        Optional<LocalVector> error(double time, ModelKind model) {
            return Optional.ofNullable(errors.getOrDefault(time, Map.of()).get(model));
        }
    }

    Ladder(Function<Environment, Propagator> factory) {
        this.factory = factory;
    }

    /** The last cause that a setting holds. */
    static ErrorCause topOf(GuidanceModel setting) {
        Environment forces = setting.environment();
        if (forces.sun() || forces.companion() || forces.solarPressure()) {
            return ErrorCause.OTHER;
        }
        if (hasDrag(setting)) {
            return ErrorCause.DRAG;
        }
        if (hasHigherGravity(forces)) {
            return ErrorCause.HIGHER_GRAVITY;
        }
        return forces.degree() >= 2 ? ErrorCause.J2 : ErrorCause.ECCENTRICITY;
    }

    /** The passage itself is the top rung, the one that adds the cause {@code top}. */
    Map<ModelKind, ModelVerdict> verdicts(Passage passage, ErrorCurve curve, ErrorCause top) {
        Map<ModelKind, ErrorCurve.Point> worst = new EnumMap<>(ModelKind.class);
        curve.last().errors().keySet().forEach(model -> worst.put(model, curve.worst(model)));
        Rung truth = new Rung(new HashMap<>());
        truth.errors.put(passage.end(), curve.last().errors());
        worst.values().forEach(point -> truth.errors.put(point.time(), point.errors()));
        SortedSet<Double> times = new TreeSet<>(truth.errors.keySet());

        Map<ErrorCause, Rung> rungs = new EnumMap<>(ErrorCause.class);
        for (ErrorCause cause : ErrorCause.values()) {
            if (cause.compareTo(top) < 0) {
                simpler(passage.model(), cause)
                        .ifPresent(setting -> rungs.put(
                                cause,
                                fly(
                                        () -> cause == ErrorCause.LINEARIZATION
                                                ? passage.circularUnder(setting)
                                                : passage.under(setting),
                                        times)));
            }
        }
        rungs.put(top, truth);

        Map<ModelKind, ModelVerdict> verdicts = new EnumMap<>(ModelKind.class);
        worst.forEach((model, point) -> {
            Function<Double, ModelVerdict.Miss> miss = time -> new ModelVerdict.Miss(
                    time - passage.start(),
                    truth.error(time, model).orElseThrow(),
                    split(passage.model().environment().body(), rungs, model, time));
            verdicts.put(model, new ModelVerdict(miss.apply(passage.end()), miss.apply(point.time())));
        });
        return verdicts;
    }

    private static Optional<Split> split(CentralBody body, Map<ErrorCause, Rung> rungs, ModelKind model, double time) {
        // A model that is made for an ellipse owes all its two-body error to linearization.
        boolean elliptic = model == ModelKind.YA || model == ModelKind.J2;
        Map<ErrorCause, LocalVector> parts = new EnumMap<>(ErrorCause.class);
        LocalVector below = LocalVector.ZERO;
        for (Map.Entry<ErrorCause, Rung> rung : rungs.entrySet()) {
            ErrorCause cause = rung.getKey();
            if (elliptic && cause == ErrorCause.LINEARIZATION) {
                continue;
            }
            Optional<LocalVector> error = rung.getValue().error(time, model);
            if (error.isEmpty()) {
                return Optional.empty();
            }
            parts.put(
                    elliptic && cause == ErrorCause.ECCENTRICITY ? ErrorCause.LINEARIZATION : cause,
                    error.get().minus(below));
            below = error.get();
        }
        return Optional.of(new Split(body, parts));
    }

    private static Rung fly(Supplier<Passage> flight, SortedSet<Double> times) {
        Rung rung = new Rung(new HashMap<>());
        try {
            Passage passage = flight.get();
            Predictions predictions = passage.predictions();
            times.forEach(time -> rung.errors.put(time, passage.errors(predictions, time)));
        } catch (NoSolutionException e) {
            // In this truth the chaser comes down; the moments not reached go without a split.
        }
        return rung;
    }

    /** The setting that ends with a cause, unless the full one lacks that cause. */
    private Optional<GuidanceModel> simpler(GuidanceModel full, ErrorCause cause) {
        Environment all = full.environment();
        Optional<Environment> forces =
                switch (cause) {
                    case LINEARIZATION, ECCENTRICITY -> Optional.of(all.gravityAlone(0, 0));
                    case J2 -> all.degree() >= 2 ? Optional.of(all.gravityAlone(2, 0)) : Optional.empty();
                    case HIGHER_GRAVITY ->
                        hasHigherGravity(all)
                                ? Optional.of(all.gravityAlone(all.degree(), all.order()))
                                : Optional.empty();
                    case DRAG ->
                        hasDrag(full)
                                ? Optional.of(new Environment(
                                        all.body(), all.degree(), all.order(), all.atmosphere(), false, false, false))
                                : Optional.empty();
                    case OTHER -> Optional.of(all);
                };
        return forces.map(environment -> new GuidanceModel(
                propagators.computeIfAbsent(environment, factory),
                environment,
                full.sunlight(),
                full.chaser(),
                full.target()));
    }

    private static boolean hasHigherGravity(Environment forces) {
        return forces.degree() > 2 || (forces.degree() == 2 && forces.order() > 0);
    }

    private static boolean hasDrag(GuidanceModel setting) {
        return setting.environment().atmosphere().isPresent()
                && setting.chaser().dragArea() + setting.target().dragArea() > 0;
    }
}
