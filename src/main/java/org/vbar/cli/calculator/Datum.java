package org.vbar.cli.calculator;

import org.vbar.orbit.CentralBody;
import picocli.CommandLine.Option;

/** Where heights count from. */
class Datum {
    static final CentralBody BODY = CentralBody.EARTH;

    @Option(names = "--radii", order = 80, description = "Heights count from the Earth's centre, not from 6378.137 km.")
    boolean radii;

    /** The radius of a circle, or of an ellipse's perigee. */
    final double radius(String option, Heights heights, Answer answer) {
        double radius = heights.low() + heights.base(radii);
        Misuse.unless(radius >= 1, option + " is at or beyond the Earth's centre");
        answer.warnIfLow((heights.low() == heights.high() ? "" : "the perigee of ") + option, radius);
        return radius;
    }
}
