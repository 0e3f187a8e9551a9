package org.vbar.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vbar.study.Progress;
import org.vbar.study.risk.RiskStudy;
import org.vbar.study.risk.Stratum;

/** A risk study whose flights are flown by Spark's executors. The chains stay on the driver, so the answer is a local run's. */
public final class SparkRisk {
    private SparkRisk() {}

    /**
     * Returns when the executors have been given back.
     *
     * @throws BadInputException if Spark gives up
     */
    public static List<Stratum> search(RiskStudy study, Optional<Path> orekitData, int budget, Progress progress) {
        return Cluster.lend(
                RiskJob.of(study, orekitData), progress, fleet -> Stratum.search(study, budget, fleet, progress));
    }
}
