package org.vbar.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobRunnerTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void resultsComeInOrderFromTheFirstJobThatIsLeft(int threads) {
        List<Long> results = new ArrayList<>();
        new JobRunner(threads, Progress.SILENT).run("Counting", 5, 10_000, number -> number, results::add);
        assertThat(results).isEqualTo(LongStream.range(5, 10_000).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aJobsExceptionReachesTheCallerAfterTheResultsBeforeIt(int threads) {
        List<Long> results = new ArrayList<>();
        assertThatThrownBy(() -> new JobRunner(threads, Progress.SILENT)
                        .run("Dividing", 0, 9, number -> 6 / (3 - number), results::add))
                .isInstanceOf(ArithmeticException.class);
        assertThat(results).containsExactly(2L, 3L, 6L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void twoPiecesOfWorkShareTheThreads(int threads) {
        AtomicInteger running = new AtomicInteger();
        Function<JobRunner, List<Integer>> work = jobs -> jobs.collect("Waiting", 40, number -> {
            int together = running.incrementAndGet();
            LockSupport.parkNanos(1_000_000);
            running.decrementAndGet();
            return together;
        });
        List<Integer> seen = new JobRunner(threads, Progress.SILENT)
                .together(
                        work,
                        work,
                        (one, other) ->
                                Stream.concat(one.stream(), other.stream()).toList());
        assertThat(seen).hasSize(80).allMatch(together -> together <= threads);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void anExceptionInTheSecondPieceOfWorkReachesTheCaller(int threads) {
        assertThatThrownBy(() -> new JobRunner(threads, Progress.SILENT)
                        .together(jobs -> 1, jobs -> jobs.collect("Dividing", 9, number -> 6 / (3 - number)), List::of))
                .isInstanceOf(ArithmeticException.class);
    }
}
