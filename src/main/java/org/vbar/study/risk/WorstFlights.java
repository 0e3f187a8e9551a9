package org.vbar.study.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The flights of a study that failed; or if none did, those that came nearest. They are in the order of their families. */
record WorstFlights(List<Entry> entries, double weight) {
    /** Of the deepest level's flights. */
    private static final int NEAREST = 200;

    record Entry(Stratum stratum, Population.Member member) {
        FlightDraws draws() {
            return stratum.draws(member);
        }

        double weight() {
            return stratum.share() * member.weight();
        }
    }

    /** Those that have a margin. */
    static List<Entry> all(List<Stratum> strata) {
        return strata.stream()
                .flatMap(stratum ->
                        stratum.outcome().population().members().stream().map(member -> new Entry(stratum, member)))
                .filter(entry -> Double.isFinite(entry.member.margin()))
                .toList();
    }

    static WorstFlights of(List<Stratum> strata) {
        List<Entry> all = all(strata);
        List<Entry> worst = all.stream().filter(entry -> entry.member.fails()).toList();
        if (worst.isEmpty()) {
            Stratum usual = strata.get(strata.size() - 1);
            worst = all.stream()
                    .filter(entry -> entry.stratum.name().equals(usual.name()))
                    .sorted(Comparator.comparingDouble(entry -> entry.member.score()))
                    .limit(Math.min(NEAREST, all.size() / 20 + 1))
                    .toList();
        }
        return new WorstFlights(
                worst.stream()
                        .sorted(Comparator.comparingLong((Entry entry) -> entry.stratum.seed())
                                .thenComparingLong(entry -> entry.member.draws().sample()))
                        .toList(),
                worst.stream().mapToDouble(Entry::weight).sum());
    }

    /** So many, evenly spread over their probability. One may come twice. */
    List<Entry> spread(int count) {
        List<Entry> chosen = new ArrayList<>();
        double passed = 0;
        for (Entry entry : entries) {
            passed += entry.weight();
            while (chosen.size() < count && passed > (chosen.size() + 0.5) * weight / count) {
                chosen.add(entry);
            }
        }
        return chosen;
    }

    /** Different failing flights from the worse half, so that a trifling difference between the engines will not save them. */
    List<Entry> examples(int most) {
        List<Entry> deep = new ArrayList<>();
        entries.stream()
                .filter(entry -> entry.member.fails())
                .collect(Collectors.groupingBy(entry -> entry.stratum.name(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(some -> {
                    double median = some.stream()
                            .mapToDouble(entry -> entry.member.score())
                            .sorted()
                            .toArray()[(some.size() - 1) / 2];
                    some.stream()
                            .filter(entry -> entry.member.score() <= median)
                            .forEach(deep::add);
                });
        Set<FlightDraws> seen = new HashSet<>();
        return new WorstFlights(deep, deep.stream().mapToDouble(Entry::weight).sum())
                .spread(most).stream().filter(entry -> seen.add(entry.draws())).toList();
    }
}
