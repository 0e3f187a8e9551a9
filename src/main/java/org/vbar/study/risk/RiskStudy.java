package org.vbar.study.risk;

import java.util.List;
import org.vbar.dispersion.Draws;
import org.vbar.environment.MissingDataException;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.study.JobRunner;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.Sampler;

/** A scenario that is ready to give any flight's margins against one hazard. Safe to share between threads. */
public record RiskStudy(MonteCarloStudy samples, Hazard hazard) {
    /** Flies a batch, and gives each flight's margins in order. It tells the progress of each. */
    @FunctionalInterface
    public interface Fleet {
        List<double[]> margins(List<FlightDraws> flights);
    }

    /**
     * Flies the nominal mission.
     *
     * @throws BadInputException if it has no such hazard, or nothing is left to chance
     */
    public static RiskStudy of(Scenario scenario, PropagatorKind kind, long seed, String hazard) {
        MonteCarloStudy samples = new MonteCarloStudy(scenario, new SampleOrder(seed, 1, kind));
        RiskStudy study = new RiskStudy(samples, Hazard.read(hazard, samples));
        if (!samples.isRandom()) {
            throw new BadInputException(
                    "the scenario has no dispersions and no event with a probability, so every flight is the same. Add some, or use vbar run");
        }
        return study;
    }

    public Scenario scenario() {
        return samples.scenario();
    }

    public long seed() {
        return samples.order().seed();
    }

    public double[] margins(FlightDraws flight) {
        return margins(samples.sampler(), flight.draws());
    }

    /** All NaN for a flight that cannot be flown, as its row in a study is empty. */
    double[] margins(Sampler on, Draws draws) {
        try {
            return hazard.margins(on.fly(draws));
        } catch (MissingDataException e) {
            throw e;
        } catch (RuntimeException e) {
            return Hazard.none(hazard.parts().count());
        }
    }

    /** On this machine's threads. */
    public Fleet fleet(JobRunner jobs) {
        JobRunner counted = new JobRunner(jobs.threads(), new Progress() {
            @Override
            public void step() {
                jobs.progress().step();
            }
        });
        return flights -> counted.collect("", flights.size(), number -> margins(flights.get((int) number)));
    }
}
