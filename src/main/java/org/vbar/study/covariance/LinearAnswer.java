package org.vbar.study.covariance;

import java.util.List;
import java.util.Map;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;

/** What linear covariance makes of a scenario's dispersions. */
public sealed interface LinearAnswer {
    /** The mean and the standard deviation of one figure. */
    record Figure(double mean, double sigma) {}

    /** One sigma of the true relative position about the nominal, where guidance takes a look. */
    record Spread(double time, LocalVector sigma) {}

    /**
     * The answer.
     *
     * @param figures by the names of a study's columns
     * @param arrival the covariance of the final radial, along and cross position
     */
    record Answer(Map<String, Figure> figures, RealMatrix arrival, List<Spread> history) implements LinearAnswer {}

    /** The flight cannot be linearized. */
    record None(String reason) implements LinearAnswer {}
}
