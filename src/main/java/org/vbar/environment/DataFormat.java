package org.vbar.environment;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.regex.Pattern;

/** What a file in a data folder is. The first constant whose mark is in the file's head wins. */
enum DataFormat {
    CELESTRAK_WEATHER(
            "(?i)^DATATYPE +CssiSpaceWeather|^(?=.*AP_AVG)(?=.*F10\\.7_OBS)|^\\d{4} \\d\\d \\d\\d \\d{4}( +\\d+){19} +\\d\\.\\d ",
            "S(pace)?W(eather)?-.*\\.(txt|csv)", ""),
    CELESTRAK_ORIENTATION(
            "(?i)^(?=.*UT1-UTC)(?=.*\\bDAT\\b)(?=.*\\bDEPS)|^BEGIN OBSERVED\\s+\\d{4} \\d\\d \\d\\d \\d{5} ",
            "EOP-.*\\.(txt|csv)", ""),
    IERS_CSV("^MJD;Year;Month;Day;", "(eopc04|bulletin[ab]).*\\.csv", "eopc04.csv"),
    IERS_XML("<(Finals|EOP)\\b", "(finals|eopc04).*\\.xml", "eopc04_14_IAU2000.all.xml"),
    FINALS("^[ \\d]{6} \\d{5}\\.00 [IP] ", "finals(2000A)?\\.[^.]*", "finals2000A.all"),
    BULLETIN_A("I E R S +B U L L E T I N - A", "bulletina-.*\\.txt", "bulletina-i-001.txt"),
    BULLETIN_B("^ *BULLETIN B +\\d+", "bulletinb.*", "bulletinb.001"),
    C04(
            "EOP \\(IERS\\) +\\d\\d +C04|^\\d{4} +\\d+ +\\d+ +(\\d+ +)?\\d{5}(\\.00)?( +-?\\d*\\.\\d+){12}",
            "eopc04.*\\.\\d\\d", "eopc04.00"),
    USNO_LEAPS("=JD +\\d{7}\\.5 +TAI-UTC=", "tai-utc\\.dat", "tai-utc.dat"),
    IERS_LEAPS("RELATIONSHIP BETWEEN TAI AND UTC", "UTC-TAI\\.history", "UTC-TAI.history"),
    AGI_LEAPS("^ *24\\d{5}\\.5 +\\d{4} +[A-Z]{3} +\\d+ +[\\d.]+ +\\d{5}", "LeapSecond\\.dat", "LeapSecond.dat"),
    ICGEM("^ *product_type +gravity_field", ".*\\.gfc|g\\d+_eigen[-_]\\w+_coef", "field.gfc"),
    SHM("^FIRST .*SHM", "eigen[-_]\\w+_coef", "eigen_field_coef"),
    GRGS("^ +AE +1/F +GM +OMEGA", "grim\\d_.*", "grim5_field"),
    /** The layout names no body, so the mark is the Earth's flattening term. */
    EGM("^ *2 +0 +-(0?\\.4841\\d*[DEde]-03|4\\.841\\d*[DEde]-04) ", "(?i)egm\\d{2,4}_to\\d.*", "egm96_to360"),
    SHA("\\A *[\\d.]+[Ee][-+]\\d+ +[\\d.]+[Ee][-+]\\d+ +\\d+ +\\d+\\n", "sha\\.grgm.*", "sha.field"),
    PLANETS(
            "\\A(JPL Planetary Ephemeris|INPOP|.{252}DENUM )",
            "[lu]nx[mp]\\d{4}\\.\\d{3}|linux_[mp]\\d{4,5}[mp]\\d{4,5}\\.\\d{3}|inpop.*\\.dat",
            "lnxp1990.440"),
    ITRF_VERSIONS("(?!)", "itrf-versions\\.conf", "itrf-versions.conf"),
    /** What Orekit's own archive holds for models that Vbar lacks, and what is no data at all. */
    UNUSED(
            "(?!)",
            "(?i)(readme|licen[cs]e|notice).*|.*\\.(md|sh|py|toml|in|ya?ml)|[a-z]{3}\\d{4}f10.*|(solfsmy|dtcfile|fes\\d|hf-fes).*|thumbs\\.db|desktop\\.ini",
            ""),
    UNKNOWN("(?!)", ".*", "");

    private final Pattern mark;
    private final Pattern usualName;
    private final String orekitName;

    DataFormat(String mark, String usualName, String orekitName) {
        this.mark = Pattern.compile(mark, Pattern.MULTILINE);
        this.usualName = Pattern.compile(usualName);
        this.orekitName = orekitName;
    }

    /** A file with no mark is taken for what its name says, so that its reader finds the damage. */
    static DataFormat of(String name, String head) {
        if (UNUSED.usualName.matcher(name).matches()) {
            return UNUSED;
        }
        return Arrays.stream(values())
                .filter(format -> format.mark.matcher(head).find())
                .findFirst()
                .or(() -> Arrays.stream(values())
                        .filter(format -> format.usualName.matcher(name).matches())
                        .findFirst())
                .orElse(UNKNOWN);
    }

    /** A name under which Orekit's loader takes such a file. */
    String orekitName() {
        return orekitName;
    }

    boolean isOrientation() {
        return EnumSet.range(CELESTRAK_ORIENTATION, C04).contains(this);
    }

    /** Whether it is small, and text, so that it may have been through an editor. */
    boolean isEditable() {
        return EnumSet.range(CELESTRAK_WEATHER, AGI_LEAPS).contains(this);
    }
}
