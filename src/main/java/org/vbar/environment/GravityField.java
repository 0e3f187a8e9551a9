package org.vbar.environment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import org.orekit.data.DataProvidersManager;
import org.orekit.forces.gravity.potential.EGMFormatReader;
import org.orekit.forces.gravity.potential.GRGSFormatReader;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.ICGEMFormatReader;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.PotentialCoefficientsReader;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.SHAFormatReader;
import org.orekit.forces.gravity.potential.SHMFormatReader;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.vbar.orbit.CentralBody;

/** A model of a body's gravity, from which fields of any lower degree are cut. */
record GravityField(String file, String model, int maxDegree, double radius, double mu, Coefficients coefficients) {
    private static final int BUILT_IN_DEGREE = 8;
    private static final double LUNAR_FIELD_RADIUS = 1738e3;

    /** Higher degrees in a file are not read: they are far below the drag's uncertainty in any orbit. */
    private static final int READ_LIMIT = 360;

    /** Fills in fully normalized coefficients, by degree and then order, as far as the arrays reach. */
    interface Coefficients {
        void fill(AbsoluteDate date, double[][] c, double[][] s);
    }

    /** The largest of some fields that is a body's own, by its mass; the built-in one if none is. */
    static GravityField largest(CentralBody body, List<GravityField> fields) {
        return fields.stream()
                .filter(field -> Math.abs(field.mu / body.mu() - 1) < 1e-3)
                .max(Comparator.comparingInt(GravityField::maxDegree))
                .orElseGet(() -> builtIn(body));
    }

    private static GravityField builtIn(CentralBody body) {
        return switch (body) {
            case EARTH ->
                new GravityField(
                        UsedFile.BUILT_IN,
                        "EGM96",
                        BUILT_IN_DEGREE,
                        Constants.EGM96_EARTH_EQUATORIAL_RADIUS,
                        Constants.EGM96_EARTH_MU,
                        (date, c, s) -> readTable("egm96.txt", c, s));
            case MOON ->
                new GravityField(
                        UsedFile.BUILT_IN,
                        "GRAIL's field",
                        BUILT_IN_DEGREE,
                        LUNAR_FIELD_RADIUS,
                        body.mu(),
                        (date, c, s) -> readTable("moon.txt", c, s));
        };
    }

    /** The fields in a data folder, of any body, that are as large as the built-in ones. */
    static List<GravityField> read(DataProvidersManager files, TimeScale tt) {
        // Orekit's own loader wants the degree beforehand, and finds no field when asked for more than there is.
        List<Supplier<PotentialCoefficientsReader>> formats = List.of(
                () -> new ICGEMFormatReader(GravityFieldFactory.ICGEM_FILENAME, false, tt),
                () -> new SHMFormatReader(GravityFieldFactory.SHM_FILENAME, false, tt),
                () -> new EGMFormatReader(GravityFieldFactory.EGM_FILENAME, false),
                () -> new GRGSFormatReader(GravityFieldFactory.GRGS_FILENAME, false, tt),
                () -> new SHAFormatReader(GravityFieldFactory.SHA_FILENAME, false));
        List<GravityField> found = new ArrayList<>();
        for (Supplier<PotentialCoefficientsReader> format : formats) {
            files.feed(format.get().getSupportedNames(), (EveryFile) (input, name) -> {
                PotentialCoefficientsReader reader = format.get();
                reader.setMaxParseDegree(READ_LIMIT);
                reader.setMaxParseOrder(READ_LIMIT);
                reader.loadData(input, name);
                found.add(of(name, reader));
            });
        }
        return found.stream()
                .filter(field -> field.maxDegree >= BUILT_IN_DEGREE)
                .toList();
    }

    private static GravityField of(String file, PotentialCoefficientsReader reader) {
        int degree = Math.min(READ_LIMIT, Math.min(reader.getMaxAvailableDegree(), reader.getMaxAvailableOrder()));
        RawSphericalHarmonicsProvider raw = reader.getProvider(true, degree, degree);
        return new GravityField(file, "harmonics", degree, raw.getAe(), raw.getMu(), (date, c, s) -> {
            var harmonics = raw.onDate(date);
            for (int n = 2; n < c.length; n++) {
                for (int m = 0; m < c[n].length; m++) {
                    c[n][m] = harmonics.getRawCnm(n, m);
                    s[n][m] = harmonics.getRawSnm(n, m);
                }
            }
        });
    }

    NormalizedSphericalHarmonicsProvider truncate(int degree, int order, AbsoluteDate date) {
        double[][] c = new double[degree + 1][];
        double[][] s = new double[degree + 1][];
        for (int n = 0; n <= degree; n++) {
            c[n] = new double[Math.min(n, order) + 1];
            s[n] = new double[c[n].length];
        }
        c[0][0] = 1;
        coefficients.fill(date, c, s);
        return GravityFieldFactory.getNormalizedProvider(radius, mu, TideSystem.UNKNOWN, c, s);
    }

    private static void readTable(String name, double[][] c, double[][] s) {
        try (InputStream in = Objects.requireNonNull(GravityField.class.getResourceAsStream(name))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("#")) {
                    continue;
                }
                StringTokenizer fields = new StringTokenizer(line);
                int n = Integer.parseInt(fields.nextToken());
                int m = Integer.parseInt(fields.nextToken());
                if (n < c.length && m < c[n].length) {
                    c[n][m] = 1e-6 * Double.parseDouble(fields.nextToken());
                    s[n][m] = 1e-6 * Double.parseDouble(fields.nextToken());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
