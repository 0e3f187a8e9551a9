package org.vbar.propagation.fast;

import static java.lang.Math.fma;

import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.time.AbsoluteDate;

/**
 * Gravity beyond the point mass, by Cunningham's method (Montenbruck and Gill, Satellite Orbits, 3.2.4 and 3.2.5).
 * Each solid harmonic is scaled to a leading coefficient of one and every constant is folded into a table, which
 * leaves a two-term recursion and six multiply-adds a term. There is no singularity at the poles.
 */
final class Harmonics {
    private final double radius;
    private final double flattening;

    /** For each order, the term of that same degree. */
    private final Term[] columns;

    /**
     * The weights of a harmonic's real and imaginary part in x, y and z. Terms are chained, because on loops this short
     * an array's bounds checks and unrolling cost more than the arithmetic.
     */
    private static final class Term {
        double xc;
        double xs;
        double yc;
        double ys;
        double zc;
        double zs;
        final double recursion;
        final @Nullable Term higher;

        Term(int n, int m, @Nullable Term higher) {
            this.recursion = (double) (n * n - m * m) / (4 * n * n - 1);
            this.higher = higher;
        }

        void addEquatorial(double xOfReal, double xOfImaginary, double yOfReal, double yOfImaginary) {
            xc += xOfReal;
            xs += xOfImaginary;
            yc += yOfReal;
            ys += yOfImaginary;
        }
    }

    Harmonics(NormalizedSphericalHarmonicsProvider field, AbsoluteDate epoch) {
        int degree = field.getMaxDegree();
        int order = field.getMaxOrder();
        var coefficients = field.onDate(epoch);
        radius = field.getAe();
        flattening = -1.5 * Math.sqrt(5) * coefficients.getNormalizedCnm(2, 0) * field.getMu() * radius * radius;
        columns = new Term[order + 2];
        Term[][] terms = new Term[order + 2][degree + 3];
        for (int m = 0; m < columns.length; m++) {
            for (int n = degree + 1; n >= m; n--) {
                terms[m][n] = new Term(n, m, terms[m][n + 1]);
            }
            columns[m] = terms[m][m];
        }
        double[] logFactorial = new double[2 * degree + 3];
        for (int i = 2; i < logFactorial.length; i++) {
            logFactorial[i] = logFactorial[i - 1] + FastMath.log(i);
        }
        double gravity = field.getMu() / (radius * radius);
        for (int n = 2; n <= degree; n++) {
            for (int m = 0; m <= Math.min(n, order); m++) {
                // Unnormalizes, and multiplies by (2n + 1)!! / (n - m)!, which the three harmonics' scales share.
                double scale = gravity
                        * Math.sqrt((m == 0 ? 1 : 2) * (2.0 * n + 1))
                        * FastMath.exp(logFactorial[2 * n + 1]
                                - logFactorial[n]
                                - n * FastMath.log(2)
                                - 0.5 * (logFactorial[n - m] + logFactorial[n + m]));
                double c = scale * coefficients.getNormalizedCnm(n, m);
                double s = m == 0 ? 0 : scale * coefficients.getNormalizedSnm(n, m);
                terms[m][n + 1].zc = -c;
                terms[m][n + 1].zs = -s;
                if (m == 0) {
                    terms[1][n + 1].addEquatorial(-c, 0, 0, -c);
                } else {
                    terms[m + 1][n + 1].addEquatorial(-c / 2, -s / 2, s / 2, -c / 2);
                    terms[m - 1][n + 1].addEquatorial(c / 2, s / 2, s / 2, -c / 2);
                }
            }
        }
    }

    /** The strength of the J2 term alone: 3/2 J2 mu R^2. */
    double flattening() {
        return flattening;
    }

    /** Sets the acceleration at a point, both in body-fixed axes. */
    void acceleration(double x, double y, double z, double inverseRadius, Triple out) {
        double rho = radius * inverseRadius;
        double scale = rho * inverseRadius;
        double xi = x * scale;
        double eta = y * scale;
        double zeta = z * scale;
        double square = -rho * rho;
        double re = rho;
        double im = 0;
        double ax = 0;
        double ay = 0;
        double az = 0;
        for (Term first : columns) {
            double xc = first.xc;
            double xs = first.xs;
            double yc = first.yc;
            double ys = first.ys;
            double zc = first.zc;
            double zs = first.zs;
            double p = zeta;
            double before = 1;
            for (Term term = first.higher; term != null; term = term.higher) {
                xc = fma(p, term.xc, xc);
                xs = fma(p, term.xs, xs);
                yc = fma(p, term.yc, yc);
                ys = fma(p, term.ys, ys);
                zc = fma(p, term.zc, zc);
                zs = fma(p, term.zs, zs);
                double next = fma(zeta, p, square * term.recursion * before);
                before = p;
                p = next;
            }
            ax += fma(xc, re, xs * im);
            ay += fma(yc, re, ys * im);
            az += fma(zc, re, zs * im);
            double turned = fma(re, xi, -im * eta);
            im = fma(re, eta, im * xi);
            re = turned;
        }
        out.set(ax, ay, az);
    }
}
