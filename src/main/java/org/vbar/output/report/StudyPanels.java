package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vbar.orbit.LocalVector;
import org.vbar.study.montecarlo.Bundle;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Estimate;

/** The data of panels that the pages of several kinds of study share. */
final class StudyPanels {
    private StudyPanels() {}

    /** How the scripts show a column's numbers. */
    static String kind(Column column) {
        return switch (column.kind()) {
            case BURN, COMPONENT, SPEED -> "speed";
            case LENGTH -> "length";
            case MASS -> "mass";
            case TIME -> "time";
            case FLAG -> "plain";
        };
    }

    static List<Double> triple(Estimate estimate) {
        return List.of(estimate.value(), estimate.low(), estimate.high());
    }

    /** Radial, along and cross, each as one array. */
    static List<?> axes(List<LocalVector> points, boolean precise) {
        return Stream.<ToDoubleFunction<LocalVector>>of(LocalVector::radial, LocalVector::along, LocalVector::cross)
                .map(axis -> points.stream().mapToDouble(axis).toArray())
                .map(values -> precise ? (Object) values : floats(values))
                .toList();
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    /** The noun is what one of its flights is called. */
    static Map<String, ?> bundle(Bundle bundle, String noun, Function<Bundle.Curve, String> role) {
        List<LocalVector> nominal = bundle.nominal().positions();
        List<List<?>> samples = new ArrayList<>();
        for (Bundle.Curve curve : bundle.samples()) {
            // As departures from the nominal path, which keep their figures however far away the target is.
            List<LocalVector> departures = new ArrayList<>();
            for (int point = 0; point < curve.positions().size(); point++) {
                departures.add(curve.positions().get(point).minus(nominal.get(point)));
            }
            samples.add(List.of(curve.index(), role.apply(curve), axes(departures, false)));
        }
        return new TreeMap<>(Map.of(
                "noun",
                noun,
                "stations",
                bundle.stations().stream()
                        .map(station -> List.of(station.name(), station.point()))
                        .toList(),
                "times",
                bundle.nominal().times(),
                "nominal",
                axes(nominal, true),
                "samples",
                samples));
    }
}
