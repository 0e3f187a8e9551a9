package org.vbar.study.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.vbar.scenario.MissionEvent;
import org.vbar.storage.BadInputException;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.Estimate;

/**
 * The flights in which one rare event happens, or none does. A search would come upon such an event too seldom to weigh it, so each has a search of its own.
 *
 * @param share the probability of being one of these flights
 * @param events whether each of the rare ones happens; those left out are drawn as usual
 */
public record Stratum(
        String name, double share, long seed, Map<String, Boolean> events, SubsetSimulation.Outcome outcome) {
    /** An event is rare if fewer than this many of the budget's flights would have it, which leaves about 50 in the first level. */
    private static final double RARE_IN_BUDGET = 320;

    private static final double NEVER_RARE = 0.1;
    /** The part of the budget that the rare events share. */
    private static final int RARE_PART = 3;

    /** In stratum i, rare event i is the first to come about. The last has none, and all the flights that are left. */
    public static List<Stratum> search(RiskStudy study, int budget, RiskStudy.Fleet fleet, Progress progress) {
        double rarity = Math.min(NEVER_RARE, RARE_IN_BUDGET / Math.min(budget, SubsetSimulation.USUAL_FLIGHTS));
        List<MissionEvent> rare = study.scenario().events().stream()
                .filter(event -> rareChance(event) > 0 && rareChance(event) < rarity)
                .toList();
        int each = budget / RARE_PART / Math.max(1, rare.size());
        if (!rare.isEmpty() && each < SubsetSimulation.LEAST_BUDGET) {
            throw new BadInputException(
                    "--flights: too few to share among " + rare.size() + " rare events. Allow some thousands for each");
        }
        List<Stratum> strata = new ArrayList<>();
        Map<String, Boolean> usual = new TreeMap<>();
        double share = 1;
        int left = budget;
        for (MissionEvent event : rare) {
            boolean seldom = event.probability().orElseThrow() < 0.5;
            Map<String, Boolean> events = new TreeMap<>(usual);
            events.put(event.name(), seldom);
            progress.notice("Flights " + (seldom ? "with " : "without ") + event.name());
            strata.add(of(
                    (seldom ? "With " : "Without ") + event.name(),
                    share * rareChance(event),
                    study.seed() + 1 + strata.size(),
                    events,
                    each,
                    fleet,
                    progress));
            left -= strata.get(strata.size() - 1).outcome.flights();
            share *= 1 - rareChance(event);
            usual.put(event.name(), !seldom);
        }
        if (!rare.isEmpty()) {
            progress.notice("All other flights");
        }
        strata.add(of(rare.isEmpty() ? "" : "All others", share, study.seed(), usual, left, fleet, progress));
        return List.copyOf(strata);
    }

    private static Stratum of(
            String name,
            double share,
            long seed,
            Map<String, Boolean> events,
            int budget,
            RiskStudy.Fleet fleet,
            Progress progress) {
        return new Stratum(
                name,
                share,
                seed,
                events,
                new SubsetSimulation(
                                blends -> fleet.margins(blends.stream()
                                        .map(blend -> new FlightDraws(seed, blend, events))
                                        .toList()),
                                budget,
                                seed,
                                progress)
                        .run());
    }

    private static double rareChance(MissionEvent event) {
        double chance = event.probability().orElse(1);
        return Math.min(chance, 1 - chance);
    }

    FlightDraws draws(Population.Member member) {
        return new FlightDraws(seed, member.draws(), events);
    }

    /** Of all flights. The strata are independent, so their distances to each end add as squares (Zou and Donner, Statistics in Medicine 27, 2008). */
    static Estimate sum(List<Stratum> strata, Function<Stratum, Estimate> within) {
        if (strata.size() == 1) {
            return within.apply(strata.get(0));
        }
        double value = 0;
        double down = 0;
        double up = 0;
        for (Stratum stratum : strata) {
            Estimate part = within.apply(stratum);
            value += stratum.share * part.value();
            down = Math.hypot(down, stratum.share * (part.value() - part.low()));
            up = Math.hypot(up, stratum.share * (part.high() - part.value()));
        }
        return new Estimate(value, Math.max(0, value - down), Math.min(1, value + up));
    }
}
