package org.vbar.cli.calculator;

import picocli.CommandLine.Option;

/** Where heights count from. */
class Datum {

    @Option(names = "--radii", order = 80, description = "Heights count from the body's centre, not from its surface.")
    boolean radii;

    /** The radius of a circle, or of an ellipse's perigee. */
    final double radius(String option, Heights heights, Answer answer) {
        double radius = heights.low() + heights.base(radii, answer.body());
        Misuse.unless(radius >= 1, option + " is at or beyond " + answer.body().label() + "'s centre");
        answer.warnIfLow((heights.low() == heights.high() ? "" : "the perigee of ") + option, radius);
        return radius;
    }
}
