package org.vbar.launch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the liftoffs that suit the plane and the phase together.
 *
 * @param longest the time allowed from liftoff to arrival
 */
public record ArrivalWindows(Windows windows, double longest) {
    /** Plane changes that differ by less than this, in m/s, are as good as each other. */
    private static final double SAME_COST = 0.01;

    /**
     * The windows between two mission elapsed times, in order. A pass of the plane may hold none, or one for each
     * revolution of the target.
     *
     * @param passes of the plane in that time
     */
    public List<Opportunity> within(List<Opportunity> passes, double from, double to) {
        if (passes.isEmpty()) {
            return List.of();
        }
        LiftoffScan scan = new LiftoffScan(windows.launch(), windows.propagator(), windows.target(), windows.floor());
        List<Opportunity> found = new ArrayList<>();
        for (List<Liftoff> tries : scan.through(
                from, to, passes.stream().map(pass -> pass.best().time()).toList())) {
            // One test after the other, so that a sliver between their edges is not stepped over.
            for (List<Liftoff> inPlane : scan.stretches(tries, each -> excess(passes, each) <= windows.budget())) {
                for (List<Liftoff> window : scan.stretches(inPlane, each -> each.flightTime() <= longest)) {
                    found.add(opportunity(scan, passes, window));
                }
            }
        }
        return found;
    }

    /** The best liftoff is the plane's own if the window holds it, and otherwise the soonest of the cheapest. */
    private static Opportunity opportunity(LiftoffScan scan, List<Opportunity> passes, List<Liftoff> window) {
        double least = window.stream()
                .mapToDouble(each -> each.geometry().planeChange())
                .min()
                .orElseThrow();
        List<Liftoff> cheapest = window.stream()
                .filter(each -> each.geometry().planeChange() <= least + SAME_COST)
                .toList();
        Liftoff best = cheapest.stream()
                .filter(each -> nearest(passes, each).best().time() == each.time())
                .findFirst()
                .orElseGet(() -> Collections.min(cheapest, Comparator.comparingDouble(Liftoff::flightTime)));
        List<Liftoff> steered = scan.stretches(window, each -> excess(passes, each) <= 0).stream()
                .filter(stretch -> Opportunity.span(stretch).holds(best.time()))
                .findFirst()
                .orElse(List.of(best));
        return Opportunity.of(best, nearest(passes, best).dogleg(), window, steered);
    }

    /** The plane change beyond the least of the nearest pass, which is none unless the pad misses the plane. */
    private static double excess(List<Opportunity> passes, Liftoff liftoff) {
        return liftoff.geometry().planeChange()
                - nearest(passes, liftoff).geometry().planeChange();
    }

    private static Opportunity nearest(List<Opportunity> passes, Liftoff liftoff) {
        return Collections.min(
                passes, Comparator.comparingDouble(pass -> Math.abs(pass.best().time() - liftoff.time())));
    }
}
