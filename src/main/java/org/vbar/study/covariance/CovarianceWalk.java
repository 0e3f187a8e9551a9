package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.ErrorChannel;
import org.vbar.dispersion.Gates;
import org.vbar.navigation.Trace;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.BurnId;
import org.vbar.plan.Plan;
import org.vbar.plan.Trigger;
import org.vbar.relative.Axes;
import org.vbar.simulation.NavigatorFactory;
import org.vbar.simulation.World;

/**
 * Carries the covariance along the plan, entry by entry. What happens next is taken to depend on the errors that
 * last, the truth and the errors since the last look, the beliefs on which the step was timed and laid out, and the
 * times of earlier steps that triggers count from.
 */
final class CovarianceWalk {

    /** A step is timed on one look and laid out on the next, before its first burn is computed. */
    private static final int BELIEFS_HELD = 2;

    private static final int STEP_TIMES_HELD = 4;

    /** The draws for a {@link BurnSize}. A sum of a few sizes can have a long tail, and a sum of many has not. */
    private static final int DRAWS_IN_ALL = 400_000;

    private static final int FEWEST_DRAWS = 1000;
    private static final int MOST_DRAWS = 8000;

    private final Inputs inputs;
    private final Plan plan;
    private final World planned;
    private final Trial nominal;
    private final List<Trial> trials;
    private final Basis basis;
    private final Ledger ledger;
    private final FilterError filter;
    private final List<Term> settled;
    private final List<List<Term>> beliefs = new ArrayList<>();
    private final Map<Integer, List<Term>> stepTimes = new LinkedHashMap<>();
    private final List<LinearAnswer.Spread> history = new ArrayList<>();
    private List<Term> recent;
    private List<Variable> absolute = List.of();
    private @Nullable BurnId drawnFor;
    private double mass;
    private int step;
    private int manoeuvres;

    CovarianceWalk(Inputs inputs, World planned, Trial nominal, List<Trial> trials) {
        this.inputs = inputs;
        this.plan = inputs.mission().scenario().plan();
        this.planned = planned;
        this.nominal = nominal;
        this.trials = trials;
        this.basis = new Basis(Math.max(
                FEWEST_DRAWS,
                Math.min(MOST_DRAWS, DRAWS_IN_ALL / nominal.entries().size())));
        this.ledger = new Ledger(basis);
        this.filter = new FilterError(basis, this::filterStart);
        this.mass = planned.chaser().at(planned.start()).mass();
        this.settled = Term.of(basis.units(inputs.size()), values(Trial::errors));
        this.recent = settled.subList(0, Inputs.OF_START);
    }

    Trace trace() {
        return filter;
    }

    void reach(int place) {
        ErrorEntry entry = nominal.entries().get(place);
        beginStep(entry.id().step());
        if (entry instanceof ErrorEntry.Look look) {
            if (place == 0 || !look.repeats(nominal.entries().get(place - 1))) {
                look(place, look);
            }
        } else if (manoeuvres < nominal.given().size()) {
            if (entry instanceof ErrorEntry.Order order) {
                burn(place, order);
            } else {
                thrust(place);
            }
            manoeuvres++;
        }
    }

    LinearAnswer.Answer answer() {
        beginStep(plan.size());
        List<Variable> end = Term.variables(follow(trial -> Readings.timed(trial.chaser(), trial.target())));
        return new LinearAnswer.Answer(
                ledger.close(
                        nominal.chaser().time(), Axes.CURVILINEAR.relative(nominal.target(), nominal.chaser()), end),
                Basis.covariance(end.subList(1, 4)),
                List.copyOf(history));
    }

    private void beginStep(int next) {
        for (; step < next; step++) {
            int done = step;
            ledger.endStep(plan.nameOf(done));
            List<Term> times = follow(trial -> Readings.of(
                    trial.steps().get(done).time(), trial.steps().get(done).end()));
            stepTimes.put(done, times);
            stepTimes.keySet().removeIf(earlier -> earlier < done && !isCountedFrom(earlier, done));
            if (stepTimes.size() > STEP_TIMES_HELD) {
                stepTimes.remove(stepTimes.keySet().iterator().next());
            }
        }
    }

    private boolean isCountedFrom(int earlier, int done) {
        return IntStream.rangeClosed(done + 1, plan.size())
                .anyMatch(later -> plan.triggerOf(later) instanceof Trigger.After after
                        && after.step().equals(plan.nameOf(earlier)));
    }

    private void look(int place, ErrorEntry.Look look) {
        List<Term> truth = follow(trial -> truth(trial.look(place)));
        recent = join(truth, nudged(navigationError(look), place));
        if (look.id().ordinal() == 0) {
            List<RealVector> believed = values(trial -> {
                ErrorEntry.Look own = trial.look(place);
                return Readings.timed(own.error().applyTo(own.chaser()), own.target());
            });
            beliefs.add(Term.following(recent, basis, believed, Readings.GRAINS));
            if (beliefs.size() > BELIEFS_HELD) {
                beliefs.remove(0);
            }
        }
        mass = look.chaser().mass();
        List<Variable> position = Term.variables(truth.subList(1, 4));
        history.add(new LinearAnswer.Spread(
                look.chaser().time(),
                new LocalVector(
                        position.get(0).sigma(),
                        position.get(1).sigma(),
                        position.get(2).sigma())));
        basis.keepOnly(Stream.of(Term.variables(join(settled, causes())), absolute, filter.inUse(), ledger.inUse())
                .flatMap(List::stream)
                .toList());
    }

    private List<Variable> navigationError(ErrorEntry.Look look) {
        List<Variable> filtered = filter.now();
        if (!filtered.isEmpty()) {
            return filtered.subList(0, Vectors.SIZE);
        }
        if (!look.id().equals(drawnFor)) {
            // Absolute navigation is drawn once for each burn, in axes that turn between its looks.
            absolute = basis.noise(inputs.dispersions().navigationAt(step).covariance());
            drawnFor = look.id();
        }
        return basis.map(inputs.expectations().navigationAxes(step, look.chaser()), absolute);
    }

    /** An error in proportion to the burn is of second order where the nominal is zero, but often the largest. */
    private void burn(int place, ErrorEntry.Order order) {
        List<Variable> ordered = followBurn(
                trial -> Readings.of(((ErrorEntry.Order) trial.entries().get(place)).dv()));
        RealVector mean = Readings.of(order.dv());
        RealMatrix covariance =
                inputs.expectations().burn(step, mean.outerProduct(mean).add(Basis.covariance(ordered)));
        List<Variable> error = basis.noise(covariance);
        recent = join(recent, nudged(error, place));
        filter.expect(error, covariance);
        List<Variable> given = basis.add(ordered, error);
        ledger.burn(order.dv(), given, BurnSize.of(order.dv(), given));
    }

    private void thrust(int place) {
        Gates gates = inputs.dispersions().executionAt(step);
        double turn = gates.pointing().sigma();
        List<Variable> error = basis.map(
                MatrixUtils.createRealDiagonalMatrix(
                        Readings.of(gates.magnitude().sigma(), turn, turn, turn).toArray()),
                basis.units(4));
        recent = join(recent, nudged(error, place));
        List<Variable> felt = new ArrayList<>(error);
        Variable lasting = effectOf(inputs.expectations().thrustParts(inputs.engineOf(step)));
        felt.set(0, basis.sum(Readings.of(1, 1), List.of(error.get(0), lasting)));
        filter.expect(felt, inputs.expectations().thrust(step));
        List<Variable> given = followBurn(trial -> {
            Trial.Given own = trial.given().get(manoeuvres);
            return Readings.of(own.dv()).append(own.size());
        });
        Trial.Given usual = nominal.given().get(manoeuvres);
        boolean turns = usual.size() > 1.01 * usual.dv().norm();
        ledger.burn(
                usual.dv(),
                given.subList(0, 3),
                turns ? BurnSize.of(usual.size(), given.get(3)) : BurnSize.of(usual.dv(), given.subList(0, 3)));
    }

    /** The filter starts from a draw of absolute navigation or from the plan, and expects the nominal drag. */
    private List<Variable> filterStart(RealMatrix covariance) {
        List<Variable> error = new ArrayList<>();
        if (inputs.dispersions().filter() == Dispersions.Filter.FROM_START) {
            RealMatrix errors = new NavigatorFactory(inputs.mission(), inputs.dispersions(), planned).initialErrors();
            error.addAll(basis.map(errors.scalarMultiply(-1), Term.variables(settled.subList(0, Inputs.OF_STATES))));
        } else {
            error.addAll(basis.noise(covariance.getSubMatrix(0, 5, 0, 5)));
        }
        error.add(basis.sum(
                Readings.of(-1), List.of(effectOf(inputs.expectations().dragParts(mass)))));
        return error;
    }

    /** The sum of some settled errors, each times its effect. */
    private Variable effectOf(Map<ErrorChannel, Double> parts) {
        return basis.sum(
                new ArrayRealVector(parts.values().toArray(Double[]::new)),
                parts.keySet().stream()
                        .map(channel -> settled.get(inputs.placeOf(channel)).variable())
                        .toList());
    }

    private List<Term> causes() {
        List<Term> causes = join(settled.subList(Inputs.OF_START, settled.size()), recent);
        beliefs.forEach(causes::addAll);
        stepTimes.values().forEach(causes::addAll);
        return causes;
    }

    /** Of times and states, whose last digits are rounding. */
    private List<Term> follow(Function<Trial, RealVector> reader) {
        return Term.following(causes(), basis, values(reader), Readings.GRAINS);
    }

    /** Of velocity changes, in which every digit counts. */
    private List<Variable> followBurn(Function<Trial, RealVector> reader) {
        List<RealVector> values = values(reader);
        return Term.variables(
                Term.following(causes(), basis, values, values.get(0).mapMultiply(0)));
    }

    private List<Term> nudged(List<Variable> error, int place) {
        return Term.of(error, values(trial -> trial.entries().get(place).nudge()));
    }

    private List<RealVector> values(Function<Trial, RealVector> reader) {
        return trials.stream().map(reader).toList();
    }

    /** The target is compared with the planned one at the trial's own time, which parts a late step from an error. */
    private RealVector truth(ErrorEntry.Look look) {
        return Readings.timed(look.chaser(), look.target())
                .append(Readings.relative(
                        look.target(), planned.target().at(look.target().time())))
                .append(look.chaser().mass());
    }

    private static List<Term> join(List<Term> some, List<Term> more) {
        List<Term> all = new ArrayList<>(some);
        all.addAll(more);
        return all;
    }
}
