package org.vbar.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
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
}
