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
            queue.schedule(slots.get(i) / ties.length, ties[slots.get(i) % ties.length], () -> fired.add(index));
        }
        queue.runThrough(queue.schedule(100, Tie.RESUME, () -> {}));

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

    @Test
    void anActionMayScheduleAnotherForTheSameInstant() {
        EventQueue queue = new EventQueue(0);
        List<String> fired = new ArrayList<>();
        queue.schedule(5, Tie.EXECUTE, () -> queue.schedule(5, Tie.TARGET, () -> fired.add("inner")));
        queue.schedule(6, Tie.FINISH, () -> fired.add("later"));
        queue.runThrough(queue.schedule(5, Tie.RESUME, () -> fired.add("resume")));

        assertThat(fired).containsExactly("inner", "resume");
        assertThatIllegalArgumentException().isThrownBy(() -> queue.schedule(4, Tie.MARK, () -> {}));
    }
}
