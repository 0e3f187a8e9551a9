package org.vbar.study.planning;

import java.util.Locale;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.units.Words;

/**
 * A flown terminal sequence, fitted to a request. Its times keep their share of a revolution, so that it has its shape at any
 * altitude. Its points move along the track with the end point, and draw nearer if the engine is too weak for its burns.
 *
 * @param size of its distances, as a part of those that were flown
 */
record Checklist(Task task, double period, double size) {
    private static final double MOST_ECCENTRIC = 0.3;

    /** In revolutions: the time before the first burn, and the least for phasing after it. */
    private static final double SETTLING = 1.0 / 12;

    private static final double PHASING = 0.5;

    /** The longest of its burns may last this part of a revolution. */
    private static final double LONGEST_BURN = 0.07;

    /** For a sequence of so many revolutions whose largest burn is the mean motion times a length. */
    static Checklist of(Task task, double revolutions, double largest) {
        State target = task.origin().target().at(task.origin().time());
        String profile = task.request().profile().key();
        if (target.eccentricity() > MOST_ECCENTRIC) {
            throw Refusal.ever(
                    "the %s profile is for targets with eccentricities up to %s, and this one's is %s. Use --profile optimal"
                            .formatted(profile, Words.number(MOST_ECCENTRIC), Words.number(target.eccentricity())));
        }
        double least = (SETTLING + PHASING + revolutions) * target.period();
        if (task.request().arrival() - task.origin().time() < least) {
            throw Refusal.then(
                    "the %s profile needs %s for its last steps, and at least %s before them to get there. The direct profile is quicker"
                            .formatted(
                                    profile,
                                    Words.duration(revolutions * target.period()),
                                    Words.duration((SETTLING + PHASING) * target.period())));
        }
        double size = Math.min(1, LONGEST_BURN * target.period() / task.durationOf(largest * target.meanMotion()));
        return new Checklist(
                task, target.period(), size == 1 ? 1 : Double.parseDouble(String.format(Locale.ROOT, "%.1e", size)));
    }

    static double settling(Task task) {
        return SETTLING * task.origin().chaser().period();
    }

    double rate() {
        return 2 * Math.PI / period;
    }

    /** A point of the flown sequence, which ended 600 ft below the target. */
    LocalVector point(double radial, double along) {
        LocalVector end = task.request().end().position();
        double usual = PlanRequest.USUAL_END.position().radial();
        return new LocalVector(
                size * radial + (1 - size) * end.radial() + size * Math.min(0, end.radial() - usual),
                end.along() + size * along,
                0);
    }

    /** A remark for the plan if it is not at its usual size. */
    String remark() {
        return size == 1 ? "" : " For this engine, the distances are " + Words.number(size) + " of the usual.";
    }
}
