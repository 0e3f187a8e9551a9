package org.vbar.output.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Csv;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;

class OutputTest {
    @Test
    void csvKeepsTextAsTextAndLeavesMissingNumbersEmpty() {
        assertThat(Csv.row(List.of("=1+1", "a,\"b\"", "Союз МС", -1.5, -0.0, Double.NaN, Optional.empty())))
                .isEqualTo("'=1+1,\"a,\"\"b\"\"\",Союз МС,-1.5,0.0,,\n");
        assertThat(Csv.preamble(List.of("Союз"))).isEqualTo("\uFEFF");
        assertThat(Csv.preamble(List.of("Soyuz"))).isEmpty();
    }

    @Test
    void jsonHasNoNanOrInfinity() {
        assertThat(Json.text(List.of(Double.NaN, Double.POSITIVE_INFINITY, 1.5)))
                .isEqualTo("[ null, null, 1.5 ]\n");
    }

    @Test
    void aFullDiskLeavesTheEarlierResultsWhole(@TempDir Path path) throws IOException {
        ResultFolder folder = ResultFolder.open(path);
        folder.write(Map.of("a.csv", out -> out.write("old")));
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        files.put("a.csv", out -> out.write("new"));
        files.put("b.csv", out -> {
            out.write("half");
            throw new IOException("No space left on device");
        });

        assertThatThrownBy(() -> folder.write(files))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("No space left");
        assertThat(path.resolve("a.csv")).hasContent("old");
        try (Stream<Path> left = Files.list(path)) {
            assertThat(left).hasSize(1);
        }
    }
}
