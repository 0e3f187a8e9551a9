package org.vbar.input.scenario;

import static org.vbar.dispersion.StateError.SIZE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Spread;
import org.vbar.dispersion.StateError;
import org.vbar.dispersion.StateError.Basis;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.scenario.LaunchSource;
import org.vbar.scenario.StateSource;
import org.vbar.units.Quantities;

/** Reads an error of position and velocity: sigmas with or without their correlation, or a covariance. */
final class StateErrorReader {
    private static final String IMPOSSIBLE =
            "no errors can be related in this way: the matrix is not positive semi-definite. Check its signs, or give more digits";
    private static final double LARGEST_ENTRY = 1e15;

    private StateErrorReader() {}

    /** A vehicle's error may also be the one that its orbit file states. */
    static Dispersions.Initial initial(Section keys, StateSource source) {
        if (keys.find("covariance").filter(value -> value.is("file")).isEmpty()) {
            return new Dispersions.Initial(read(keys), time(keys, source));
        }
        Optional<Dispersions.Initial> stated = source.uncertainty()
                .flatMap(file -> StateError.of(file.covariance(), Basis.EME2000)
                        .map(error -> new Dispersions.Initial(error, OptionalDouble.of(file.time()))));
        if (stated.isEmpty()) {
            keys.fault(
                    "covariance",
                    source.uncertainty().isEmpty()
                            ? source.whyNoUncertainty() + ". Give position and velocity, or a matrix"
                            : IMPOSSIBLE);
        }
        return stated.orElse(Dispersions.Initial.NONE);
    }

    /** When an error holds, if not at the start of the mission. */
    private static OptionalDouble time(Section keys, StateSource source) {
        if (!keys.has("at")) {
            return OptionalDouble.empty();
        }
        keys.check(
                !(source instanceof LaunchSource), "at", "cannot be given for a launch, whose error holds at cutoff");
        return OptionalDouble.of(keys.section("at").get("met").between(TIME, "-366 d", "366 d"));
    }

    static StateError read(Section keys) {
        Basis basis = keys.find("axes")
                .map(value -> value.choice(Map.of("rotating", Basis.ROTATING, "inertial", Basis.INERTIAL)))
                .orElse(Basis.ROTATING);
        List.of("position", "velocity", "correlation").forEach(key -> keys.atMostOneOf(key, "covariance"));
        if (keys.has("covariance")) {
            Section covariance = keys.section("covariance");
            double unit = Quantities.parse("1 " + covariance.get("unit").choice(List.of("m", "km", "ft")), LENGTH);
            Value matrix = covariance.get("matrix");
            return possible(matrix, StateError.of(matrix(matrix, LARGEST_ENTRY).scalarMultiply(unit * unit), basis));
        }
        List<Spread> spreads = new ArrayList<>();
        spreads.addAll(spreads(keys, "position", value -> DispersionsReader.spread(value, LENGTH, "10000 km")));
        spreads.addAll(spreads(keys, "velocity", DispersionsReader::speed));
        return keys.find("correlation")
                .map(value -> possible(value, StateError.correlated(spreads, correlation(value), basis)))
                .orElseGet(() -> StateError.independent(spreads, basis));
    }

    private static List<Spread> spreads(Section keys, String key, Function<Value, Spread> reader) {
        Optional<Value> vector = keys.find(key);
        LocalVector sigmas =
                vector.map(v -> v.vector(c -> reader.apply(c).sigma())).orElse(LocalVector.ZERO);
        LocalVector uniform =
                vector.map(v -> v.vector(c -> c.isMap() ? 1.0 : 0.0)).orElse(LocalVector.ZERO);
        return List.of(Axis.RADIAL, Axis.ALONG, Axis.CROSS).stream()
                .map(axis -> new Spread(
                        Math.abs(sigmas.get(axis)),
                        uniform.get(axis) == 0 ? Spread.Shape.NORMAL : Spread.Shape.UNIFORM))
                .toList();
    }

    private static RealMatrix correlation(Value value) {
        RealMatrix matrix = matrix(value, 1);
        for (int i = 0; i < SIZE; i++) {
            if (matrix.getEntry(i, i) != 1) {
                value.fault("should have ones on its diagonal");
            }
        }
        return matrix;
    }

    /** Six rows: whole, or as far as the diagonal. */
    private static RealMatrix matrix(Value value, double largest) {
        List<Value> rows = value.list(SIZE);
        boolean whole = rows.get(0).list().size() != 1;
        RealMatrix matrix = MatrixUtils.createRealMatrix(SIZE, SIZE);
        for (int i = 0; i < SIZE; i++) {
            // Not as a list of fixed length, since the schema has one shape for all rows.
            List<Value> row = rows.get(i).list();
            int length = whole ? SIZE : i + 1;
            if (row.size() != length) {
                rows.get(i).fault("should have " + length + " items, not " + row.size());
                continue;
            }
            for (int j = 0; j < row.size(); j++) {
                double entry = row.get(j).number(-largest, largest);
                if (i == j && entry < 0) {
                    row.get(j).fault("is on the diagonal, and cannot be negative");
                    entry = 0;
                }
                if (whole
                        && j < i
                        && value.isSound()
                        && Math.abs(entry - matrix.getEntry(j, i)) > 1e-6 * Math.abs(entry)) {
                    row.get(j).fault("differs from its mirror image across the diagonal");
                }
                matrix.setEntry(i, j, entry);
                matrix.setEntry(j, i, entry);
            }
        }
        return matrix;
    }

    private static StateError possible(Value value, Optional<StateError> error) {
        if (error.isEmpty()) {
            value.fault(IMPOSSIBLE);
        }
        return error.orElse(StateError.NONE);
    }
}
