package org.vbar.environment;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up data files, laid out as CelesTrak, the IERS and the US Naval Observatory publish them. Each covers 10 to 19 May 2026. */
public final class DataSamples {
    /** F10.7 is 100 plus the day of the month, its mean is 120, and Ap is the day. From the 17th it is a forecast. */
    public static final String WEATHER = "DATATYPE CssiSpaceWeather\nVERSION 1.2\nBEGIN OBSERVED\n"
            + days(day -> (day == 17 ? "END OBSERVED\nBEGIN DAILY_PREDICTED\n" : "") + "2026 05 " + day + " 2628  1"
                    + " 13".repeat(8) + " 104" + "   5".repeat(8) + "  " + day + " 0.2 1 100 150.0 "
                    + (day < 17 ? "0" : " ") + " 150.0 150.0 1" + day + ".0 120.0 150.0")
            + "END DAILY_PREDICTED\nBEGIN MONTHLY_PREDICTED\n2026 06 01 2629  4" + " ".repeat(71)
            + "111 150.0   150.0 150.0 132.0 120.0 150.0\nEND MONTHLY_PREDICTED\n";

    public static final String WEATHER_CSV =
            "DATE,BSRN,ND,KP1,KP2,KP3,KP4,KP5,KP6,KP7,KP8,KP_SUM,AP1,AP2,AP3,AP4,AP5,AP6,AP7,AP8,AP_AVG,CP,C9,ISN,"
                    + "F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE,F10.7_OBS_CENTER81,F10.7_OBS_LAST81,F10.7_ADJ_CENTER81,F10.7_ADJ_LAST81\n"
                    + days(day -> "2026-05-" + day + ",2628,1" + ",13".repeat(8) + ",104" + ",5".repeat(8) + "," + day
                            + ",0.2,1,100,1" + day + ".0,150.0," + (day < 17 ? "OBS" : "PRD")
                            + ",120.0,150.0,150.0,150.0")
                    + "2026-06-01,2629,4" + ",".repeat(20) + ",111,132.0,150.0,PRM,120.0,150.0,150.0,150.0\n";

    /** In all three, UT1 - UTC is 0.25 s and the pole is at 0.1 and 0.3 arcseconds. */
    public static final String ORIENTATION = "VERSION 1.1\nBEGIN OBSERVED\n"
            + days(day -> "2026 05 " + day + " 611" + (60 + day)
                    + "  0.100000  0.300000  0.2500000  0.0000000 -0.110000 -0.010000  0.000000  0.000000  37")
            + "END OBSERVED\n";

    public static final String ORIENTATION_CSV = "DATE,MJD,X,Y,UT1-UTC,LOD,DPSI,DEPS,DX,DY,DAT,DATA_TYPE\n"
            + days(day -> "2026-05-" + day + ",611" + (60 + day) + ",0.1,0.3,0.25,0,-0.11,-0.01,0,0,37,O");

    public static final String FINALS = days(day -> "26 5" + day + " 611" + (60 + day)
            + ".00 I  0.100000 0.000020  0.300000 0.000020  I 0.2500000 0.0000100  0.0000 0.0100  I     0.100    0.100     0.100    0.100"
            + " ".repeat(53));

    public static final String LEAP_SECONDS =
            " 2017 JAN  1 =JD 2457754.5  TAI-UTC=  37.0       S + (MJD - 41317.) X 0.0      S\n";

    /** The Earth's flattening alone, to degree 9. */
    public static final String GRAVITY = IntStream.rangeClosed(2, 9)
            .boxed()
            .flatMap(n -> IntStream.rangeClosed(0, n)
                    .mapToObj(
                            m -> " " + n + " " + m + (n == 2 && m == 0 ? " -0.484165E-03" : " 0.0") + " 0.0 0.0 0.0\n"))
            .collect(Collectors.joining());

    private DataSamples() {}

    private static String days(IntFunction<String> row) {
        return IntStream.range(10, 20).mapToObj(day -> row.apply(day) + "\n").collect(Collectors.joining());
    }
}
