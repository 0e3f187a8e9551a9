package org.vbar.simulation;

import java.util.List;
import org.vbar.plan.Phase;
import org.vbar.plan.Step;

/**
 * A step as it was flown.
 *
 * @param begin its time, or its first ignition if that is sooner
 * @param end its last cutoff, or whenever it handed on
 */
public record FlownStep(Step step, Phase phase, double time, double begin, double end, List<Delivery> deliveries) {
    /** Its impulses and finite burns, without any continuous thrust. */
    public List<Delivery.OfBurn> burns() {
        return deliveries.stream()
                .filter(Delivery.OfBurn.class::isInstance)
                .map(Delivery.OfBurn.class::cast)
                .toList();
    }

    public double dv() {
        double sum = 0;
        for (Delivery delivery : deliveries) {
            sum += delivery.size();
        }
        return sum;
    }
}
