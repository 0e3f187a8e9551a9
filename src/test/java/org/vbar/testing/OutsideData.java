package org.vbar.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Public files that are not in the repository. A test that needs one is skipped unless VBAR_TEST_DATA names their folder. */
public final class OutsideData {
    private OutsideData() {}

    public static Path file(String name) {
        String folder = System.getenv("VBAR_TEST_DATA");
        assumeTrue(folder != null, "VBAR_TEST_DATA is not set");
        return Path.of(folder, name).toAbsolutePath();
    }
}
