package org.vbar.scenario;

import java.util.Locale;
import java.util.Optional;
import org.vbar.plan.Cause;
import org.vbar.plan.Condition;
import org.vbar.plan.Plan;
import org.vbar.safety.Rule;
import org.vbar.units.Words;

/**
 * What the chaser does if something goes wrong: it drops the step under way and flies another plan.
 *
 * @param from the step from whose start it is armed
 * @param until the step to whose end it is armed
 * @param plan its start is the moment at which the contingency fires
 * @param resume the step to go on with, if it resumes
 */
public record Contingency(
        String name, Alarm when, String from, String until, Plan plan, Then then, Optional<String> resume) {

    /** What follows its plan. */
    public enum Then {
        ABORT,
        COMPLETE,
        RESUME;

        /** The spelling in scenarios and results. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What sets it off. All but an event are judged on what the chaser believes. */
    public sealed interface Alarm {
        /** In words that follow "on". */
        String describe();

        /** A condition of a trigger, counted from the moment of arming. */
        record OnCondition(Condition condition) implements Alarm {
            @Override
            public String describe() {
                return "reaching " + condition.describe();
            }
        }

        /** At a mission elapsed time. */
        record AtTime(double time) implements Alarm {
            @Override
            public String describe() {
                return "its time";
            }
        }

        /** An event is detected after a delay. */
        record OnEvent(String event, double delay) implements Alarm {
            @Override
            public String describe() {
                return "detecting " + event;
            }
        }

        record OnBreach(Rule rule) implements Alarm {
            @Override
            public String describe() {
                return "a breach of the " + rule.label();
            }
        }

        record OffCourse(double distance) implements Alarm {
            @Override
            public String describe() {
                return "being " + Words.length(distance) + " off course";
            }
        }

        /** A step fails in a way that would end the mission. */
        record OnFailure(Cause cause) implements Alarm {
            @Override
            public String describe() {
                return "a failure (" + cause.key().replace('_', ' ') + ")";
            }
        }
    }
}
