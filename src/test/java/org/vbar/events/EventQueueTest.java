package org.vbar.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class EventQueueTest {
    @Property(seed = "1966")
    void firesByTimeThenTieThenOrderOfScheduling(@ForAll List<@IntRange(max = 24) Integer> slots) {
        Tie[] ties = Tie.values();
        EventQueue queue = new EventQueue(0);
        List<Integer> fired = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            int index = i;
            queue.schedule(
                    slots.get(i) / ties.length, Event.of(ties[slots.get(i) % ties.length], () -> fired.add(index)));
        }
        queue.runThrough(queue.schedule(100, Event.of(Tie.RESUME, () -> {})));

        // A stable sort keeps the order of scheduling among equals.
        assertThat(fired)
                .isEqualTo(IntStream.range(0, slots.size())
                        .boxed()
                        .sorted(Comparator.comparing(slots::get))
                        .toList());
    }

    @Property(seed = "2007")
    void ticksSurviveATripThroughSeconds(@ForAll @LongRange(max = 3660L * 86_400_000_000L) long ticks) {
        assertThat(Ticks.of(Ticks.seconds(ticks))).isEqualTo(ticks);
    }

    private final EventQueue queue = new EventQueue(0);
    private final List<String> fired = new ArrayList<>();

    private Event named(Tie tie, String name) {
        return Event.of(tie, () -> fired.add(name + " at " + queue.now()));
    }

    @Test
    void anEventMayScheduleAnotherForTheSameInstantButNotForAnEarlierOne() {
        queue.schedule(5, Event.of(Tie.EXECUTE, () -> queue.schedule(5, named(Tie.TARGET, "inner"))));
        queue.schedule(6, named(Tie.FINISH, "later"));
        queue.runThrough(queue.schedule(5, named(Tie.RESUME, "resume")));

        assertThat(fired).containsExactly("inner at 5.0", "resume at 5.0");
        assertThatIllegalArgumentException().isThrownBy(() -> queue.schedule(4, named(Tie.MARK, "past")));
    }

    @Test
    void aCancelledEventNeverFiresAndEndsTheWaitForIt() {
        EventQueue.Entry cutoff = queue.schedule(9, named(Tie.FINISH, "cutoff"));
        queue.schedule(4, Event.of(Tie.HAPPEN, cutoff::cancel));
        queue.runThrough(cutoff);
        assertThat(queue.now()).isEqualTo(4);

        queue.runThrough(queue.schedule(20, named(Tie.RESUME, "end")));
        assertThat(fired).containsExactly("end at 20.0");
    }

    /** At 1 m/s the mark at 10 m is reached at 10 s. Doubling the speed at 4 s brings that forward to 7 s. */
    @Test
    void aWatchIsLookedForAgainWhenTheMotionChangesAndFiresOnce() {
        double[] arrival = {10};
        queue.watch((now, horizon) -> arrival[0], named(Tie.ALARM, "mark"));
        queue.schedule(4, Event.of(Tie.EXECUTE, () -> {
            arrival[0] = 4 + (10 - 4) / 2.0;
            queue.lookAgain();
        }));
        queue.runThrough(queue.schedule(30, named(Tie.RESUME, "end")));

        assertThat(fired).containsExactly("mark at 7.0", "end at 30.0");
    }
}
