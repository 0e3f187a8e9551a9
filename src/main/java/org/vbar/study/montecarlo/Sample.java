package org.vbar.study.montecarlo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.Cause;
import org.vbar.plan.Plan;
import org.vbar.simulation.FlightLog;

/** What one flight of a study came to: a value for each {@link Column}, NaN where it has none. */
public final class Sample {
    /**
     * Why a sample failed.
     *
     * @param cause a {@link org.vbar.plan.Cause}'s key, or {@link #ERROR}
     */
    public record Fault(String cause, String step, String message) {
        /** A bug that one sample met. It should not cost the rest of the study. */
        public static final String ERROR = "error";

        /** Of a flight that could not be flown, or that met a bug. */
        public static Fault of(RuntimeException e) {
            // Of a bug, the class alone: once its code is hot, the JVM throws some exceptions without their message.
            return e instanceof NoSolutionException none
                    ? new Fault(Cause.of(none).key(), Plan.START, String.valueOf(e.getMessage()))
                    : new Fault(ERROR, "", "a bug in Vbar: " + e.getClass().getName());
        }

        /** Each sample is stored on one line. */
        public Fault {
            step = step.replaceAll("\\p{Cc}", " ");
            message = message.replaceAll("\\p{Cc}", " ");
        }
    }

    private final long index;
    private final Optional<Fault> fault;
    private final double[] values;

    public Sample(long index, Optional<Fault> fault, double[] values) {
        this.index = index;
        this.fault = fault;
        this.values = values.clone();
    }

    public long index() {
        return index;
    }

    public Optional<Fault> fault() {
        return fault;
    }

    public boolean succeeded() {
        return fault.isEmpty();
    }

    public double value(int column) {
        return values[column];
    }

    static Sample read(long index, FlightLog log, List<Probe> probes) {
        double[] values = new double[probes.size()];
        Arrays.setAll(values, column -> {
            double value = probes.get(column).reader().applyAsDouble(log);
            // As it will be read back from a file.
            return Double.isFinite(value) ? value + 0.0 : Double.NaN;
        });
        return new Sample(
                index,
                log.failure().map(failure -> new Fault(failure.cause().key(), failure.step(), failure.reason())),
                values);
    }
}
