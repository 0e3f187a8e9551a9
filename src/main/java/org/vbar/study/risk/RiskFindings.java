package org.vbar.study.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.vbar.study.JobRunner;
import org.vbar.study.montecarlo.Bundle;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.units.Words;

/**
 * All that the table, the files and the report of a risk study show.
 *
 * @param probability zero, with an upper bound, if no flight failed
 * @param flights all that were flown, but for the nominal one
 * @param curve the probability of going beyond other limits, the likeliest first
 */
public record RiskFindings(
        RiskStudy study,
        Estimate probability,
        int flights,
        List<Stratum> strata,
        List<Exceedance> curve,
        Drivers drivers,
        List<Example> examples,
        Optional<Bundle> bundle) {
    public static final int LEAST_FLIGHTS = 20;
    /** Each is held in memory. */
    public static final int MOST_FLIGHTS = 2_000_000;

    public static final int MOST_EXAMPLES = 5;

    /** The flights kept back to explain the answer: one in so many, up to a limit. */
    private static final int KEPT_BACK_PART = 20;

    private static final int MOST_KEPT_BACK = 200;
    private static final double CURVE_GROWTH = 1.33;
    /** The curve stops where fewer flights than this are beyond it. */
    private static final int FEWEST_BEYOND = 10;

    private static final double ROUGH = 3;

    /** The probability that the figure is beyond a value. */
    public record Exceedance(double value, Estimate probability) {}

    /**
     * A flight that fails.
     *
     * @param number from 1
     * @param onOrekit its margin there, if it was checked
     */
    public record Example(int number, FlightDraws draws, double margin, OptionalDouble onOrekit) {
        public String file() {
            return file(number);
        }

        public static String file(int number) {
            return "draws-" + number + ".json";
        }

        public boolean isConfirmed() {
            return onOrekit.orElse(0) < 0;
        }
    }

    /**
     * Runs the study.
     *
     * @param search is given the budget of the search, and has its flights flown here or elsewhere
     * @param checked how many of the failing flights Orekit flies again
     */
    public static RiskFindings of(
            RiskStudy study, int budget, IntFunction<List<Stratum>> search, int checked, JobRunner jobs) {
        int keptBack = Math.min(MOST_KEPT_BACK, budget / KEPT_BACK_PART);
        List<Stratum> strata = search.apply(budget - keptBack);
        int flights =
                strata.stream().mapToInt(stratum -> stratum.outcome().flights()).sum();
        WorstFlights worst = WorstFlights.of(strata);
        List<WorstFlights.Entry> failing = worst.examples(MOST_EXAMPLES);
        Optional<Sampler> orekit = failing.isEmpty() || checked == 0
                ? Optional.empty()
                : study.samples().reference();
        List<Double> again = orekit.isEmpty()
                ? List.of()
                : jobs.collect(
                        "Checking on Orekit",
                        Math.min(Math.min(checked, failing.size()), budget - flights),
                        number -> Scales.least(study.margins(
                                orekit.get(), failing.get((int) number).draws().draws())));
        List<Example> examples = IntStream.range(0, failing.size())
                .mapToObj(i -> new Example(
                        i + 1,
                        failing.get(i).draws(),
                        failing.get(i).member().margin(),
                        i < again.size() ? OptionalDouble.of(again.get(i)) : OptionalDouble.empty()))
                .toList();
        flights += again.size();
        List<Long> traced = LongStream.rangeClosed(1, Math.min(examples.size(), budget - flights))
                .boxed()
                .toList();
        flights += traced.size();
        Optional<Bundle> bundle = traced.isEmpty()
                ? Optional.empty()
                : Optional.of(Bundle.of(
                        study.samples(),
                        traced,
                        number -> examples.get((int) number - 1).draws.draws(),
                        jobs));
        Drivers drivers = Drivers.of(study, worst, strata.get(strata.size() - 1), budget - flights, jobs);
        return new RiskFindings(
                study,
                Stratum.sum(strata, stratum -> stratum.outcome().probability()),
                flights + drivers.flights(),
                strata,
                curve(study.hazard(), strata),
                drivers,
                examples,
                bundle);
    }

    public boolean isUpperBound() {
        return probability.value() == 0;
    }

    /** The figure of the worst flight; not finite if none had it. */
    public double worst() {
        return study.hazard()
                .value(strata.stream()
                        .flatMap(stratum -> stratum.outcome().population().members().stream())
                        .mapToDouble(Population.Member::margin)
                        .min()
                        .orElseThrow());
    }

    /** At probabilities that are evenly spaced on a log scale. */
    private static List<Exceedance> curve(Hazard hazard, List<Stratum> strata) {
        List<WorstFlights.Entry> sorted = WorstFlights.all(strata).stream()
                .sorted(Comparator.comparingDouble(entry -> entry.member().margin()))
                .toList();
        SortedSet<Double> margins = new TreeSet<>(Comparator.reverseOrder());
        double beyond = 0;
        double next = 0;
        for (int i = 0; i < sorted.size(); i++) {
            if (i >= FEWEST_BEYOND && beyond >= next) {
                margins.add(sorted.get(i).member().margin());
                next = beyond * CURVE_GROWTH;
            }
            beyond += sorted.get(i).weight();
        }
        return margins.stream()
                .map(margin -> new Exceedance(
                        hazard.value(margin),
                        Stratum.sum(strata, stratum -> stratum.outcome().under(margin))))
                .filter(point -> point.probability.value() > 0)
                .toList();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(study.samples().warnings());
        String figure = study.hazard().figure().name();
        double lacking = strata.stream()
                .mapToDouble(stratum -> stratum.share()
                        * stratum.outcome().population().members().stream()
                                .filter(member -> member.margin() == Double.POSITIVE_INFINITY)
                                .mapToDouble(Population.Member::weight)
                                .sum())
                .sum();
        if (lacking > 0) {
            warnings.add(
                    Words.number(100 * lacking) + " % of flights have no " + figure
                            + ", as when they fail before they get there, and are not counted as failing. vbar montecarlo gives their causes");
        }
        if (!isUpperBound() && probability.high() > ROUGH * probability.value()) {
            warnings.add("the estimate is rough. Give more --flights");
        }
        examples.stream()
                .filter(example -> example.onOrekit.isPresent() && !example.isConfirmed())
                .findFirst()
                .ifPresent(
                        example -> warnings.add(
                                "the flight of " + example.file()
                                        + " does not fail on Orekit, so the probability may owe something to the fast engine. If that matters, use --engine orekit"));
        return List.copyOf(warnings);
    }
}
