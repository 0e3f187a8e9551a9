package org.vbar.study.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.risk.Population.Member;

/**
 * Finds a small probability as a product of large ones (Au and Beck, Probabilistic Engineering Mechanics 16, 2001). The worst tenth of each level's flights start the chains that make the next. The chains move by the adaptive conditional sampling of Papaioannou and others (same journal, 41, 2015), which works as well on thousands of random numbers as on two.
 */
public final class SubsetSimulation {
    private static final int CHAIN = 10;
    static final int LEAST_BUDGET = CHAIN;
    /** A budget of {@link #USUAL_FLIGHTS} or less is split so as to pay for this many levels. */
    private static final int LEVELS_PAID = 7;

    public static final int USUAL_FLIGHTS = 35_000;
    private static final int MOST_LEVELS = 30;
    private static final int FEWEST_A_LEVEL = 100;
    private static final double FIRST_STEP = 0.6;
    private static final double BEST_ACCEPTANCE = 0.35;
    /** With the usual budget, the flights stop once the interval reaches no further than this share above the estimate. */
    private static final double GOOD_ENOUGH = 0.2;

    /** Flies a batch, and gives each flight's margins in order. One fails if any is negative; NaN is none. */
    @FunctionalInterface
    interface Flights {
        List<double[]> margins(List<Blend> draws);
    }

    /**
     * One level of a search.
     *
     * @param probability that a flight belongs to it
     * @param accepted the share of the chains' moves that stayed in it; NaN for plain samples
     */
    public record Level(int search, double probability, int flights, int failing, double accepted) {}

    /**
     * What the flights came to.
     *
     * @param probability zero, with an upper bound, if none failed
     * @param scales of the first search
     */
    public record Outcome(Estimate probability, Population population, List<Level> levels, int flights, Scales scales) {
        /** The probability of a margin under some value. Beyond the flights that were seen, it is no more than that of the last few. */
        Estimate under(double margin) {
            Estimate found = population.probability(member -> member.margin() < margin);
            return found.high() < 1 || found.low() > 0
                    ? found
                    : new Estimate(found.value(), 0, Math.max(found.value(), population.edge()));
        }
    }

    private final Flights flights;
    private final int budget;
    private final Progress progress;
    private final Random order;
    private final List<Level> levels = new ArrayList<>();
    private @Nullable Scales scales;
    /** Each flight takes the next plain sample: as it is, or to move towards. */
    private int flown;

    private int searches;
    private double step;
    private double accepted;
    private double bound = 1;

    SubsetSimulation(Flights flights, int budget, long seed, Progress progress) {
        this.flights = flights;
        this.budget = budget;
        this.progress = progress;
        this.order = new Random(seed);
    }

    /** The first search finds how many levels it takes. If its answer is rough, a second spends what is left. */
    Outcome run() {
        int size = Math.max(
                sizeFor(Math.min(budget, USUAL_FLIGHTS), LEVELS_PAID), Math.min(sizeFor(budget, 1), FEWEST_A_LEVEL));
        Population population = search(size);
        Estimate first = population.probability(Member::fails);
        double wanted = GOOD_ENOUGH * Math.sqrt(Math.min(1, (double) USUAL_FLIGHTS / budget));
        double shortfall = Math.pow(Math.log(first.high() / first.value()) / Math.log1p(wanted), 2) - 1;
        // A search near the edge of a level may need one more.
        int more = (int) Math.min(
                sizeFor(budget - flown, levels.size() + (levels.size() > 1 ? 1 : 0)),
                CHAIN * Math.ceil(shortfall * size / CHAIN));
        if (more >= Math.max(FEWEST_A_LEVEL, size / 5)) {
            population = population.with(search(more));
        }
        Estimate found = population.probability(Member::fails);
        return new Outcome(
                new Estimate(found.value(), found.low(), Math.max(found.value(), Math.min(found.high(), bound))),
                population,
                List.copyOf(levels),
                flown,
                Objects.requireNonNull(scales));
    }

    /** A later level costs a tenth less than the first, since its chains start from flights already made. */
    private static int sizeFor(int flights, int levels) {
        return CHAIN * (flights / (CHAIN + (CHAIN - 1) * (levels - 1)));
    }

    private Population search(int size) {
        searches++;
        step = FIRST_STEP;
        accepted = Double.NaN;
        List<Member> members = new ArrayList<>();
        List<Member> points = plain(size);
        List<Double> passed = new ArrayList<>();
        double probability = 1;
        for (int depth = 1; ; depth++) {
            levels.add(new Level(
                    searches,
                    probability,
                    depth == 1 ? size : size - size / CHAIN,
                    (int) points.stream().filter(point -> point.margin() < 0).count(),
                    accepted));
            double threshold = threshold(points);
            double weight = probability / size;
            Map<Boolean, List<Member>> split =
                    points.stream().collect(Collectors.partitioningBy(point -> point.score() < threshold));
            List<Member> worst = Objects.requireNonNull(split.get(true));
            if (worst.size() == size
                    || worst.stream().allMatch(point -> point.margin() < 0)
                    || flown + size - size / CHAIN > budget
                    || depth == MOST_LEVELS) {
                List<Member> last =
                        points.stream().map(point -> point.weighing(weight)).toList();
                members.addAll(last);
                Population population = new Population(members, size);
                // Failing is no likelier than reaching any level on the way to it.
                Stream.concat(passed.stream(), Stream.of(threshold))
                        .filter(edge -> edge > 0 && !passed.isEmpty())
                        .forEach(edge -> bound = Math.min(
                                bound,
                                population
                                        .probability(member -> member.score() < edge)
                                        .high()));
                if (depth > 1 && last.stream().noneMatch(Member::fails)) {
                    double reached = population
                            .probability(member -> member.score() < passed.get(passed.size() - 1))
                            .high();
                    bound = Math.min(
                            bound,
                            reached
                                    * Estimate.ofProbability(0, Math.round(Population.worth(last)))
                                            .high());
                }
                return population;
            }
            Objects.requireNonNull(split.get(false)).forEach(point -> members.add(point.weighing(weight)));
            probability = weight * worst.size();
            passed.add(threshold);
            points = chains(worst, threshold, size, "Level " + (depth + 1));
        }
    }

    /** The score that a tenth are under; or if the worst tenth all have one score, just over that. */
    private static double threshold(List<Member> points) {
        double[] scores = points.stream().mapToDouble(Member::score).sorted().toArray();
        double tenth = scores[scores.length / CHAIN];
        return scores[0] < tenth ? tenth : Math.nextUp(tenth);
    }

    private List<Member> plain(int size) {
        List<Blend> draws = LongStream.range(flown, (long) flown + size)
                .mapToObj(Blend::plain)
                .toList();
        progress.begin("Level 1", 0, size);
        try {
            List<double[]> margins = fly(draws);
            scales = scales == null ? new Scales(margins) : scales;
            return IntStream.range(0, size)
                    .mapToObj(i -> point(draws.get(i), margins.get(i)))
                    .toList();
        } finally {
            progress.end();
        }
    }

    /** All the chains move at once, so that their flights make a batch whose order does not matter. */
    private List<Member> chains(List<Member> worst, double threshold, int size, String name) {
        List<Member> starts = new ArrayList<>(worst);
        Collections.shuffle(starts, order);
        Member[] heads = new Member[size / CHAIN];
        Arrays.setAll(heads, chain -> starts.get(chain % starts.size()));
        List<Member> points = new ArrayList<>(List.of(heads));
        accepted = 0;
        progress.begin(name, 0, size - heads.length);
        try {
            for (int move = 1; move < CHAIN; move++) {
                List<Blend> tried = IntStream.range(0, heads.length)
                        .mapToObj(chain -> heads[chain].draws().moved((long) flown + chain, step))
                        .toList();
                List<double[]> margins = fly(tried);
                double stayed = 0;
                for (int chain = 0; chain < heads.length; chain++) {
                    Member next = point(tried.get(chain), margins.get(chain));
                    if (next.score() < threshold) {
                        heads[chain] = next;
                        stayed++;
                    }
                }
                points.addAll(List.of(heads));
                accepted += stayed / (size - heads.length);
                step = Math.min(1, step * FastMath.exp((stayed / heads.length - BEST_ACCEPTANCE) / Math.sqrt(move)));
            }
        } finally {
            progress.end();
        }
        return points;
    }

    private List<double[]> fly(List<Blend> draws) {
        flown += draws.size();
        return flights.margins(draws);
    }

    private Member point(Blend draws, double[] margins) {
        return Objects.requireNonNull(scales).judge(draws, margins);
    }
}
