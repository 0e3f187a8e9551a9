package org.vbar.environment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeScale;
import org.vbar.units.Words;

/** The space weather of an unbroken run of days, from whichever files know each best. */
final class WeatherHistory implements NRLMSISE00InputParameters {
    private static final long serialVersionUID = 1L;

    /** Monthly forecasts may start this many days after the daily ones end. A longer gap is not bridged. */
    private static final int LONGEST_GAP = 62;

    /** The Sun's own flux does not stand above that of the days around by both this ratio and this much. A radio burst does. */
    private static final double BURST_RATIO = 1.4;

    private static final double BURST_EXCESS = 50;
    private static final int DAYS_AROUND = 2;

    private final transient List<WeatherDay> days;
    private final double[] fluxes;
    private final transient TimeScale utc;

    private WeatherHistory(List<WeatherDay> days, TimeScale utc) {
        this.days = days;
        this.utc = utc;
        this.fluxes =
                IntStream.range(0, days.size()).mapToDouble(this::withoutBurst).toArray();
    }

    /** In order. An observation beats a forecast, and of two alike, that of the file with the later observations wins. */
    static List<WeatherHistory> of(List<DataFile> files, TimeScale utc) {
        List<List<WeatherDay>> tables = files.stream()
                .map(SpaceWeatherFile::read)
                .sorted(Comparator.comparingInt(WeatherHistory::lastObserved).reversed())
                .toList();
        Map<Integer, WeatherDay> best = new TreeMap<>();
        tables.forEach(table -> table.forEach(day -> best.merge(day.day(), day, WeatherHistory::better)));
        List<List<WeatherDay>> runs = new ArrayList<>();
        WeatherDay before = null;
        for (WeatherDay day : best.values()) {
            if (before == null || day.day() - before.day() > LONGEST_GAP) {
                runs.add(new ArrayList<>());
                before = day;
            }
            List<WeatherDay> run = runs.get(runs.size() - 1);
            for (int between = before.day() + 1; between < day.day(); between++) {
                run.add(before.toward(day, between));
            }
            run.add(day);
            before = day;
        }
        return runs.stream().map(run -> new WeatherHistory(run, utc)).toList();
    }

    private static int lastObserved(List<WeatherDay> table) {
        return table.stream()
                .filter(day -> !day.isForecast())
                .mapToInt(WeatherDay::day)
                .max()
                .orElse(0);
    }

    private static WeatherDay better(WeatherDay fresher, WeatherDay other) {
        boolean comparable = !other.isForecast() || other.file().equals(fresher.file());
        return comparable && other.grade().compareTo(fresher.grade()) < 0 ? other : fresher;
    }

    @Override
    public AbsoluteDate getMinDate() {
        return new AbsoluteDate(calendar(days.get(0)), utc);
    }

    @Override
    public AbsoluteDate getMaxDate() {
        return new AbsoluteDate(calendar(days.get(days.size() - 1)), utc);
    }

    /** Of the day before, which is what the model asks for. */
    @Override
    public double getDailyFlux(AbsoluteDate date) {
        return fluxes[Math.max(0, index(date) - 1)];
    }

    @Override
    public double getAverageFlux(AbsoluteDate date) {
        return days.get(index(date)).meanFlux();
    }

    /** The model runs on the daily index, which is the first of these. */
    @Override
    public double[] getAp(AbsoluteDate date) {
        double[] history = new double[7];
        Arrays.fill(history, days.get(index(date)).ap());
        return history;
    }

    /** Each file that serves a span, with the days that it gives. */
    List<UsedFile> sources(AbsoluteDate from, AbsoluteDate to) {
        Map<String, List<WeatherDay>> byFile = days.subList(index(from), index(to) + 1).stream()
                .collect(Collectors.groupingBy(WeatherDay::file, LinkedHashMap::new, Collectors.toList()));
        return byFile.entrySet().stream()
                .map(file -> new UsedFile("weather", file.getKey(), describe(file.getValue())))
                .toList();
    }

    private static String describe(List<WeatherDay> used) {
        long forecast = used.stream().filter(WeatherDay::isForecast).count();
        return (forecast == 0 ? "observed" : forecast == used.size() ? "forecast" : "observed and forecast")
                + " F10.7 and Ap, " + calendar(used.get(0))
                + (used.size() > 1 ? " to " + calendar(used.get(used.size() - 1)) : "");
    }

    /** What is doubtful in a span. No warning's words depend on the span, so that those of two spans can be merged. */
    List<String> warnings(AbsoluteDate from, AbsoluteDate to) {
        List<String> warnings = new ArrayList<>();
        int first = index(from);
        for (int i = Math.max(0, first - 1); i <= index(to); i++) {
            WeatherDay day = days.get(i);
            if (fluxes[i] != day.flux()) {
                warnings.add(day.file() + ": F10.7 = " + Words.number(day.flux()) + " on " + calendar(day)
                        + " is a solar radio burst, which does not heat the air. It is replaced by "
                        + Words.number(fluxes[i]) + ", from the days around");
            }
            if (day.grade() != WeatherDay.Grade.OBSERVED
                    && i >= first
                    && (i == first || days.get(i - 1).grade() != day.grade())) {
                warnings.add(unobserved(i));
            }
        }
        return warnings;
    }

    private String unobserved(int index) {
        WeatherDay day = days.get(index);
        int start = index;
        while (start > 0 && days.get(start - 1).grade() == day.grade()) {
            start--;
        }
        String since = calendar(days.get(start)).toString();
        if (!day.isForecast()) {
            return day.file() + ": days of space weather are missing from " + since
                    + ", and are filled in from those on either side";
        }
        return day.file() + ": the space weather from " + since + " on is a forecast"
                + (day.grade() == WeatherDay.Grade.FLUX_FORECAST
                        ? " of F10.7 alone, with Ap taken as " + Words.number(Environment.SpaceWeather.MODERATE.ap())
                        : "")
                + ", so the drag is uncertain. For a date that is past, get a newer file";
    }

    /** With a radio burst replaced by the median of the days around. */
    private double withoutBurst(int index) {
        double own = days.get(index).flux();
        double[] around = IntStream.rangeClosed(
                        Math.max(0, index - DAYS_AROUND), Math.min(days.size() - 1, index + DAYS_AROUND))
                .filter(i -> i != index)
                .mapToDouble(i -> days.get(i).flux())
                .sorted()
                .toArray();
        double usual = around.length == 0 ? own : around[(around.length - 1) / 2];
        return own > BURST_RATIO * usual && own > usual + BURST_EXCESS ? usual : own;
    }

    private int index(AbsoluteDate date) {
        return Math.max(
                0,
                Math.min(
                        days.size() - 1,
                        date.getComponents(utc).getDate().getMJD() - days.get(0).day()));
    }

    private static DateComponents calendar(WeatherDay day) {
        return new DateComponents(DateComponents.MODIFIED_JULIAN_EPOCH, day.day());
    }
}
