package org.vbar.launch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.propagation.TrajectoryEndException;

/**
 * The passes of a pad that turns too slowly to be waited for, as on the Moon. A pass there lasts from hours to weeks,
 * and its middle may lie far outside the days that were asked about, so every liftoff of those days is tried.
 */
record SlowPasses(Windows windows) {
    /** Each stretch of liftoffs that cost no more than the budget, beyond what the pad's latitude makes certain. */
    Windows.Found between(double from, double to) {
        LiftoffScan scan = new LiftoffScan(windows.launch(), windows.propagator(), windows.target(), windows.floor());
        List<Opportunity> found = new ArrayList<>();
        for (List<Liftoff> tries : scan.through(from, to, List.of())) {
            for (List<Liftoff> window :
                    withoutFringes(scan.stretches(tries, each -> excess(each) <= windows.budget()))) {
                Liftoff best = Collections.min(
                        window,
                        Comparator.comparingDouble(
                                each -> Math.abs(each.geometry().offset())));
                List<Liftoff> steered = scan.stretches(window, each -> excess(each) <= 0).stream()
                        .filter(stretch -> Opportunity.span(stretch).holds(best.time()))
                        .findFirst()
                        .orElse(List.of(best));
                found.add(Opportunity.of(best, shortfall(best) > 0, window, steered));
            }
        }
        return new Windows.Found(List.copyOf(found), gap(from, to));
    }

    /** The plane aimed at jumps once a lap, so a window's edge is frayed into slivers. The longest piece stands for all. */
    private List<List<Liftoff>> withoutFringes(List<List<Liftoff>> stretches) {
        List<List<Liftoff>> kept = new ArrayList<>();
        double closed = Double.NEGATIVE_INFINITY;
        for (List<Liftoff> stretch : stretches) {
            Opportunity.Span span = Opportunity.span(stretch);
            if (span.opens() - closed
                    > windows.target()
                            .at(span.opens() + windows.launch().ascent().time())
                            .period()) {
                kept.add(stretch);
            } else if (span.length()
                    > Opportunity.span(kept.get(kept.size() - 1)).length()) {
                kept.set(kept.size() - 1, stretch);
            }
            closed = span.closes();
        }
        return kept;
    }

    /** The plane change in orbit, less the one that would be left with the pad at its nearest to the plane. */
    private double excess(Liftoff liftoff) {
        double wedge =
                Math.max(0, shortfall(liftoff) - windows.launch().ascent().reach());
        return liftoff.geometry().planeChange() - 2 * liftoff.geometry().orbitSpeed() * Math.sin(wedge / 2);
    }

    /** How much farther the pad is from the equator than the plane ever gets. */
    private double shortfall(Liftoff liftoff) {
        double inclination =
                Vector3D.angle(liftoff.geometry().aim(), windows.propagator().pole(liftoff.time()));
        return Math.abs(windows.launch().site().latitude()) - Math.min(inclination, Math.PI - inclination);
    }

    private Optional<TrajectoryEndException> gap(double from, double to) {
        try {
            windows.target().at(to);
            windows.target().at(from);
            return Optional.empty();
        } catch (TrajectoryEndException end) {
            return Optional.of(end);
        }
    }
}
