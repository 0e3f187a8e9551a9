package org.vbar.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Almanac;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.store.PackedScenario;
import org.vbar.study.risk.FlightDraws;
import org.vbar.study.risk.RiskStudy;

/**
 * All that an executor needs to fly any flight of a risk study.
 *
 * @param id by which an executor knows that it has set this study up before
 */
record RiskJob(
        UUID id,
        PackedScenario scenario,
        PropagatorKind kind,
        String hazard,
        @Nullable String orekitData) implements Serializable {
    /** A study comes to an executor in many small batches, and setting it up costs more than one of them. */
    private static final Map<UUID, RiskStudy> READY = new HashMap<>();

    static RiskJob of(RiskStudy study, Optional<Path> orekitData) {
        return new RiskJob(
                UUID.randomUUID(),
                PackedScenario.of(study.scenario()),
                study.samples().order().propagator(),
                study.hazard().text(),
                orekitData.map(data -> data.toAbsolutePath().toString()).orElse(null));
    }

    double[] margins(FlightDraws flight) throws IOException {
        return study().margins(flight);
    }

    private RiskStudy study() throws IOException {
        synchronized (READY) {
            RiskStudy study = READY.get(id);
            if (study == null) {
                Path folder = Files.createTempDirectory("vbar-risk");
                try {
                    Almanac almanac = orekitData == null ? Almanac.builtIn() : Almanac.load(Path.of(orekitData));
                    // Each flight brings its own seed.
                    study = RiskStudy.of(scenario.unpack(folder, almanac), kind, SampleOrder.USUAL_SEED, hazard);
                } finally {
                    ShardJob.delete(folder);
                }
                READY.clear();
                READY.put(id, study);
            }
            return study;
        }
    }
}
