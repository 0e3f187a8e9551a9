package org.vbar.study.planning;

/**
 * What 1 m/s along the velocity, at a place, does further on: the Clohessy-Wiltshire solution with angle for time, and
 * with the perigee turning under J2. Each effect is scaled to a velocity.
 */
record Effects(PhasingProblem problem, double gate) {
    double rate() {
        return (problem.chaser().rate() + problem.target().rate()) / 2;
    }

    /** The height at a later place, times {@link #rate}. */
    double height(double place, double later) {
        return 2 * (1 - Math.cos(anomaly(later - place)));
    }

    /** The delay in reaching the gate, times {@link #delayScale}. */
    double delay(double place) {
        return (3 * (gate - place) - 4 * Math.sin(anomaly(gate - place))) / (3 * gate);
    }

    double delayScale() {
        double radius = problem.chaser().withRate(gate / problem.seconds()).radius();
        return radius * gate / (3 * problem.seconds() * problem.seconds());
    }

    double radialRate(double place) {
        return 2 * Math.sin(anomaly(gate - place));
    }

    double alongRate(double place) {
        return 2 * Math.cos(anomaly(gate - place)) - 1;
    }

    private double anomaly(double angle) {
        return angle * problem.target().anomalyRatio();
    }
}
