package org.vbar.study.risk;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.util.FastMath;
import org.vbar.study.montecarlo.Estimate;

/**
 * Flights that between them stand for all flights, each with the probability that it stands for.
 *
 * @param plain the number of plain samples that they descend from
 */
public record Population(List<Member> members, int plain) {
    /**
     * One flight.
     *
     * @param margin its least; negative if it fails
     * @param score by which the search ranked it
     * @param part which of its margins gave the score, and {@code ofPart} that margin
     */
    public record Member(Blend draws, double margin, double score, int part, double ofPart, double weight) {
        public boolean fails() {
            return margin < 0;
        }

        Member weighing(double other) {
            return new Member(draws, margin, score, part, ofPart, other);
        }
    }

    /** Two independent searches as one. */
    Population with(Population other) {
        int both = plain + other.plain;
        return new Population(
                Stream.of(this, other)
                        .flatMap(one ->
                                one.members.stream().map(member -> member.weighing(member.weight * one.plain / both)))
                        .toList(),
                both);
    }

    /**
     * The probability of those that pass a test. Flights are correlated only if they descend from the same plain sample, so the scatter between such families holds all the correlation along the chains and between the levels (Chan and Lai, Annals of Statistics 41, 2013).
     */
    public Estimate probability(Predicate<Member> test) {
        List<Member> passing = members.stream().filter(test).toList();
        if (members.size() == plain) {
            return Estimate.ofProbability(passing.size(), plain);
        }
        double[] families = families(passing).values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double sum = Math.min(1, Arrays.stream(families).sum());
        if (families.length < 2) {
            return new Estimate(sum, 0, 1);
        }
        double squares = Arrays.stream(families)
                .map(family -> family * family / (sum * sum))
                .sum();
        double sigma = Math.sqrt(-Math.log1p(-Math.max(0, squares - 1.0 / plain)));
        // A product of shares is close to log-normal. A few large families leave Student's t few degrees of freedom.

        double factor =
                FastMath.exp(sigma * new TDistribution(1 / squares).inverseCumulativeProbability(1 - Estimate.TAIL));
        return new Estimate(sum, sum / factor, Math.min(1, sum * factor));
    }

    /** The least upper bound that its own flights give: that of its worst half, or quarter, and so on. */
    double edge() {
        double[] margins = members.stream().mapToDouble(Member::margin).sorted().toArray();
        double least = 1;
        for (int rank = margins.length / 2; rank > 0; rank /= 2) {
            double margin = margins[rank];
            least = Math.min(
                    least, probability(member -> member.margin <= margin).high());
        }
        return least;
    }

    /** How many independent flights some members are worth. */
    static double worth(List<Member> some) {
        Collection<Double> families = families(some).values();
        double sum = families.stream().mapToDouble(Double::doubleValue).sum();
        return sum
                * sum
                / families.stream().mapToDouble(family -> family * family).sum();
    }

    /** Their weights, by the plain sample that they descend from. */
    static SortedMap<Long, Double> families(List<Member> some) {
        SortedMap<Long, Double> families = new TreeMap<>();
        some.forEach(member -> families.merge(member.draws.sample(), member.weight, Double::sum));
        return families;
    }
}
