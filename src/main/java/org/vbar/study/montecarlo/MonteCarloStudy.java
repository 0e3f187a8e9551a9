package org.vbar.study.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vbar.environment.MissingDataException;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.scenario.MissionEvent;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;

/** A scenario that is ready to give the figures of any sample. Safe to share between threads. */
public final class MonteCarloStudy {
    private final SampleOrder order;
    private final Sampler sampler;
    private final List<Probe> probes;
    private final List<Column> columns;
    private final Sample nominal;
    private final State nominalEnd;
    private final List<String> warnings = new ArrayList<>();

    /**
     * Flies the nominal mission.
     *
     * @throws NoSolutionException if a vehicle cannot even be brought to the start
     */
    public MonteCarloStudy(Scenario scenario, SampleOrder order) {
        this(Mission.of(scenario, order.propagator()), order);
    }

    /** On a mission whose propagator is the order's. */
    public MonteCarloStudy(Mission mission, SampleOrder order) {
        Scenario scenario = mission.scenario();
        this.order = order;
        this.sampler = Sampler.of(mission);
        FlightLog log = sampler.nominal();
        this.probes = Probes.of(scenario, log);
        this.columns = probes.stream().map(Probe::column).toList();
        this.nominal = Sample.read(-1, log, probes);
        this.nominalEnd = log.chaser().at(log.end());
        log.failure().ifPresent(failure -> warnings.add("even without errors the mission fails. " + failure.message()));
        if (!isRandom()) {
            warnings.add("the scenario has no dispersions, so every sample is the nominal flight");
        }
    }

    private MonteCarloStudy(MonteCarloStudy same, List<String> more) {
        this.order = same.order;
        this.sampler = same.sampler;
        this.probes = same.probes;
        this.columns = same.columns;
        this.nominal = same.nominal;
        this.nominalEnd = same.nominalEnd;
        warnings.addAll(same.warnings);
        warnings.addAll(more);
    }

    public MonteCarloStudy withWarnings(List<String> more) {
        return new MonteCarloStudy(this, more);
    }

    public Scenario scenario() {
        return sampler.mission().scenario();
    }

    public SampleOrder order() {
        return order;
    }

    public List<Column> columns() {
        return columns;
    }

    public Sample nominal() {
        return nominal;
    }

    /** The chaser when the nominal flight ends, on which every force and every burn has left its mark. */
    public State nominalEnd() {
        return nominalEnd;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public Sample fly(long index) {
        return fly(sampler, index);
    }

    public Sampler sampler() {
        return sampler;
    }

    /** The same samples on Orekit, against which the fast engine is checked. Empty if the study itself is on Orekit. */
    public Optional<Sampler> reference() {
        return order.propagator() == PropagatorKind.OREKIT
                ? Optional.empty()
                : Optional.of(sampler.inFull(sampler.mission().onOrekitLike(sampler.nominal())));
    }

    /** One column of a flight. */
    public double read(int column, FlightLog log) {
        return probes.get(column).reader().applyAsDouble(log);
    }

    /** Whether one sample differs from another. */
    public boolean isRandom() {
        return !scenario().dispersions().sources().isEmpty()
                || scenario().events().stream().anyMatch(MissionEvent::isRandom);
    }

    Sample fly(Sampler on, long index) {
        try {
            return Sample.read(index, on.fly(order.seed(), index), probes);
        } catch (MissingDataException e) {
            throw e;
        } catch (RuntimeException e) {
            return lost(index, Sample.Fault.of(e));
        }
    }

    /** A column's place, by its name. */
    public int place(String name) {
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column).name().equals(name)) {
                return column;
            }
        }
        throw new IllegalArgumentException("the study has no column " + name);
    }

    /** Where a sample ended, from the target. */
    public LocalVector arrival(Sample sample) {
        int radial = place("final_radial_m");
        return new LocalVector(sample.value(radial), sample.value(radial + 1), sample.value(radial + 2));
    }

    private Sample lost(long index, Sample.Fault fault) {
        double[] values = new double[probes.size()];
        Arrays.fill(values, Double.NaN);
        return new Sample(index, Optional.of(fault), values);
    }
}
