package org.vbar.study.montecarlo;

import java.util.Optional;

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
}
