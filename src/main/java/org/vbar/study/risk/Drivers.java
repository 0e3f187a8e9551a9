package org.vbar.study.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.Gates;
import org.vbar.dispersion.RandomStream;
import org.vbar.dispersion.Source;
import org.vbar.dispersion.StateError;
import org.vbar.plan.BurnId;
import org.vbar.scenario.MissionEvent;
import org.vbar.scenario.StepPlaces;
import org.vbar.study.JobRunner;
import org.vbar.study.risk.WorstFlights.Entry;

/**
 * Which errors bring the failure about.
 *
 * @param sources the largest first
 * @param draws the single errors that are largest in the failing flights
 */
public record Drivers(List<Share> sources, List<LargeDraw> draws, int flights) {
    private static final int MOST_REDRAWN = 16;
    /** Fewer flights give shares that are mostly chance. */
    private static final int FEWEST_REDRAWN = 8;

    private static final int MOST_WATCHED = 5;
    private static final int COMPARED = 200;
    private static final int MOST_DRAWS = 8;
    private static final double BY_CHANCE = 0.1;
    /** In sigmas. */
    private static final double LEAST_SIZE = 1.4;

    private static final List<String> OF_STATE = List.of(
            "radial position",
            "along position",
            "cross position",
            "radial velocity",
            "along velocity",
            "cross velocity");
    private static final List<String> OF_BURN = List.of(
            "magnitude",
            "pointing about radial",
            "pointing about along",
            "pointing about cross",
            "fixed, radial",
            "fixed, along",
            "fixed, cross",
            "fixed");

    /** The part of the way back to a usual flight that failing flights go, when one source is drawn afresh. */
    public record Share(String source, double share) {}

    /** In sigmas. A mean that is far less than the root mean square says that either sign fails. */
    public record LargeDraw(String name, double mean, double rms) {}

    /** Flies no more than the budget. */
    static Drivers of(RiskStudy study, WorstFlights worst, Stratum usual, int budget, JobRunner jobs) {
        List<String> sources = new ArrayList<>(study.scenario().dispersions().sources().stream()
                .map(Source::key)
                .toList());
        if (study.scenario().events().stream().anyMatch(MissionEvent::isRandom)) {
            sources.add(Draws.EVENT);
        }
        List<Entry> watched = worst.spread(Math.min(MOST_WATCHED, budget / 4));
        List<Entry> redrawn = worst.spread(Math.min(MOST_REDRAWN, (budget - watched.size()) / sources.size()));
        int count = redrawn.size() < FEWEST_REDRAWN ? 0 : redrawn.size();
        // No study's sample has a negative index.
        List<Double> margins = jobs.collect(
                "Finding the causes",
                sources.size() * count,
                number -> study.margins(
                                study.samples().sampler(),
                                redrawn.get((int) number % count)
                                        .draws()
                                        .redrawn(sources.get((int) number / count), -2 - number))[
                        redrawn.get((int) number % count).member().part()]);
        List<Share> shares = new ArrayList<>();
        for (int source = 0; source < sources.size(); source++) {
            double regained = 0;
            double lost = 0;
            for (int flight = 0; flight < count; flight++) {
                Population.Member member = redrawn.get(flight).member();
                double way = usual.outcome().scales().median(member.part()) - member.ofPart();
                double back = margins.get(source * count + flight) - member.ofPart();
                if (Double.isFinite(way + back)) {
                    lost += way;
                    regained += back;
                }
            }
            if (lost > 0) {
                shares.add(new Share(sources.get(source), Math.max(0, Math.min(1, regained / lost))));
            }
        }
        shares.sort(Comparator.comparingDouble(share -> -share.share));
        return new Drivers(List.copyOf(shares), largest(study, watched, worst), margins.size() + watched.size());
    }

    /** A few flights show which streams there are. The numbers of many can then be had without flying them. */
    private static List<LargeDraw> largest(RiskStudy study, List<Entry> watched, WorstFlights worst) {
        Map<Draws.Name, List<Boolean>> streams = new LinkedHashMap<>();
        watched.forEach(entry -> watch(study, entry.draws(), streams));
        List<Entry> compared = worst.spread(COMPARED);
        // What chance alone would hardly give any of so many draws, if each family were one flight.
        double worth = Population.worth(
                compared.stream().map(entry -> entry.member().weighing(1)).toList());
        int count = streams.values().stream().mapToInt(List::size).sum();
        if (count == 0) {
            return List.of();
        }
        double least = Math.max(
                LEAST_SIZE,
                Math.sqrt(
                        new ChiSquaredDistribution(worth).inverseCumulativeProbability(1 - BY_CHANCE / count) / worth));
        StepPlaces places =
                new StepPlaces(study.scenario().plan(), study.scenario().contingencies());
        List<LargeDraw> draws = new ArrayList<>();
        streams.forEach((name, normal) -> {
            double[] sums = new double[normal.size()];
            double[] squares = new double[normal.size()];
            for (Entry entry : compared) {
                RandomStream stream = entry.draws().stream(name);
                for (int i = 0; i < sums.length; i++) {
                    double sigmas = normal.get(i) ? stream.normal() : Blend.sigmas(stream.uniform());
                    sums[i] += sigmas / compared.size();
                    squares[i] += sigmas * sigmas / compared.size();
                }
            }
            // An error takes one normal number, or two uniform ones.
            for (int i = 0, halves = 0; i < sums.length; halves += normal.get(i++) ? 2 : 1) {
                if (Math.sqrt(squares[i]) > least && acts(study.scenario().dispersions(), name, halves / 2)) {
                    draws.add(new LargeDraw(describe(name, halves / 2, places), sums[i], Math.sqrt(squares[i])));
                }
            }
        });
        return draws.stream()
                .sorted(Comparator.comparingDouble(draw -> -draw.rms))
                .limit(MOST_DRAWS)
                .toList();
    }

    /** Notes, for each stream but the events', whether each number that the flight asks of it is normal. */
    private static void watch(RiskStudy study, FlightDraws flight, Map<Draws.Name, List<Boolean>> streams) {
        study.margins(study.samples().sampler(), new Draws(name -> {
            RandomStream stream = flight.stream(name);
            if (name.source().equals(Draws.EVENT)) {
                return stream;
            }
            List<Boolean> kinds = streams.computeIfAbsent(name, key -> new ArrayList<>());
            return new RandomStream() {
                private int asked;

                @Override
                public double uniform() {
                    note(false);
                    return stream.uniform();
                }

                @Override
                public double normal() {
                    note(true);
                    return stream.normal();
                }

                private void note(boolean normal) {
                    if (asked++ == kinds.size()) {
                        kinds.add(normal);
                    }
                }
            };
        }));
    }

    /** An error whose sigma is zero is drawn all the same, so that the others keep their numbers. */
    private static boolean acts(Dispersions dispersions, Draws.Name name, int place) {
        Source source = sourceOf(name);
        int step = name.burn().map(BurnId::step).orElse(0);
        return switch (source) {
            case INITIAL_STATE -> acts(dispersions.initialState().error(), place);
            case TARGET_STATE -> acts(dispersions.targetState().error(), place);
            case NAVIGATION -> name.burn().isEmpty() || acts(dispersions.navigationAt(step), place);
            case EXECUTION -> {
                Gates gates = dispersions.executionAt(step);
                yield !(place == 0
                                ? gates.magnitude()
                                : place <= 3 ? gates.pointing() : place <= 6 ? gates.fixedAcross() : gates.fixed())
                        .isNone();
            }
            default -> !dispersions.spread(source).isNone();
        };
    }

    private static boolean acts(StateError error, int place) {
        return place < StateError.SIZE && error.covariance().getEntry(place, place) > 0;
    }

    private static Source sourceOf(Draws.Name name) {
        return Source.valueOf(name.source().toUpperCase(Locale.ROOT));
    }

    private static String describe(Draws.Name name, int place, StepPlaces places) {
        String where = name.burn()
                .map(burn -> " at " + places.nameOf(burn.step())
                        + (burn.ordinal() > 0 ? ", burn " + (burn.ordinal() + 1) : ""))
                .orElse(name.part().isEmpty() ? "" : " of " + name.part());
        Source source = sourceOf(name);
        List<String> parts = source == Source.EXECUTION
                ? OF_BURN
                : source.scales()
                                || source == Source.LAUNCH_TIME
                                || !name.part().isEmpty()
                        ? List.of()
                        : OF_STATE;
        boolean sensor = source == Source.NAVIGATION && name.burn().isEmpty();
        return name.source()
                + where
                + (sensor ? ": draw " + (place + 1) : place < parts.size() ? ": " + parts.get(place) : "");
    }
}
