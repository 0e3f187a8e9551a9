package org.vbar.environment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataContext;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.KinematicTransform;
import org.orekit.frames.Transform;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.UTCScale;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;
import org.vbar.orbit.CentralBody;

/** The data about the Earth, the Sun and the Moon that a run uses. Safe to share between threads. */
public final class Almanac {
    /** NRLMSISE-00 looks back 57 hours for the geomagnetic index. */
    public static final double WEATHER_HISTORY = 3 * Constants.JULIAN_DAY;

    private final DataContext context;
    private final Optional<DataFolder> folder;

    private final Map<FrameName, Frame> frames = new ConcurrentHashMap<>();

    private Almanac(DataContext context, Optional<DataFolder> folder) {
        this.context = context;
        this.folder = folder;
    }

    private static final class BuiltIn {
        static final Almanac INSTANCE = create();

        private static Almanac create() {
            LazyLoadedDataContext context = new LazyLoadedDataContext();
            // Left with no provider, Orekit would read whatever the orekit.data.path property names.
            context.getDataProvidersManager().addProvider((names, loader, manager) -> false);
            context.getTimeScales().addUTCTAIOffsetsLoader(LeapSeconds::builtIn);
            for (IERSConventions conventions : IERSConventions.values()) {
                context.getFrames().addEOPHistoryLoader(conventions, (converter, history) -> {});
            }
            return new Almanac(context, Optional.empty());
        }
    }

    /** Leap seconds, gravity to 8x8, an analytical Sun and Moon, and no Earth orientation corrections. */
    public static Almanac builtIn() {
        return BuiltIn.INSTANCE;
    }

    /**
     * An Orekit data folder, with the built-in data for whatever it lacks.
     *
     * @throws MissingDataException if there is no such folder or a file in it is damaged
     */
    public static Almanac load(Path folder) {
        DataFolder data = DataFolder.read(folder);
        return new Almanac(data.context(), Optional.of(data));
    }

    /** For Orekit's parsers: time scales and frames. Gravity, Sun and Moon come from this class's own methods. */
    public DataContext context() {
        return context;
    }

    public UTCScale utc() {
        return context.getTimeScales().getUTC();
    }

    /** ISO 8601 without a zone, to so many decimals of a second. */
    public String utcText(AbsoluteDate date, int decimals) {
        return date.getComponents(utc()).toStringWithoutUtcOffset(utc().minuteDuration(date), decimals);
    }

    public Frame eme2000() {
        return context.getFrames().getEME2000();
    }

    public Frame frame(FrameName name) {
        return frames.computeIfAbsent(name, this::createFrame);
    }

    private Frame createFrame(FrameName name) {
        Frames stock = context.getFrames();
        return switch (name) {
            case EME2000 -> stock.getEME2000();
            case GCRF -> stock.getGCRF();
            case TOD -> exact(stock.getTOD(false));
            case TEME -> exact(stock.getTEME());
            case ITRF -> exact(stock.getITRF(IERSConventions.IERS_2010, true));
        };
    }

    private Frame exact(Frame stock) {
        return new Frame(eme2000(), new ExactTransform(eme2000(), stock), stock.getName(), stock.isPseudoInertial());
    }

    /**
     * From EME2000 to Earth-fixed axes. With no Earth orientation data the IAU 1980 series serve: they load far
     * sooner than the 2010 ones, and differ from them by less than the polar motion that is then unknown.
     */
    public Rotation earthRotation(AbsoluteDate date) {
        boolean measured = folder.isPresent() && !folder.get().orientation().isEmpty();
        Frame earth = measured ? frame(FrameName.ITRF) : context.getFrames().getGTOD(false);
        return new ExactTransform(eme2000(), earth).getTransform(date).getRotation();
    }

    /** From EME2000 to the axes that turn with a body. */
    public Rotation rotation(CentralBody body, AbsoluteDate date) {
        return switch (body) {
            case EARTH -> earthRotation(date);
            case MOON -> new MoonRotation(date).toFixed();
        };
    }

    /** From a frame's axes to EME2000's, for a state about a body. {@link FrameName#TOD} is that body's own equator. */
    public KinematicTransform toEme2000(FrameName name, CentralBody body, AbsoluteDate date) {
        return body == CentralBody.MOON && name == FrameName.TOD
                ? new Transform(date, new MoonRotation(date).toEquator().revert())
                : frame(name).getKinematicTransformTo(eme2000(), date);
    }

    public int maxGravityDegree(CentralBody body) {
        return field(body).maxDegree();
    }

    Optional<DataFolder> folder() {
        return folder;
    }

    GravityField field(CentralBody body) {
        return GravityField.largest(body, folder.map(DataFolder::gravity).orElse(List.of()));
    }

    /** Why a field of this degree cannot be had and what to get; empty if it can. */
    public Optional<String> gravityShortfall(CentralBody body, int degree) {
        if (degree <= maxGravityDegree(body)) {
            return Optional.empty();
        }
        return Optional.of("gravity to degree " + degree + " is more than " + source() + " holds (degree "
                + maxGravityDegree(body) + "). Lower the degree, or give --orekit-data a folder with a larger field,"
                + switch (body) {
                    case EARTH -> " such as eigen-6s.gfc from the orekit-data archive or an EGM96 file";
                    case MOON -> " such as a lunar .gfc file from ICGEM";
                });
    }

    /**
     * The gravity field, with any time-varying terms frozen at a date.
     *
     * @throws MissingDataException if the degree is more than the data holds
     */
    public NormalizedSphericalHarmonicsProvider gravity(CentralBody body, int degree, int order, AbsoluteDate date) {
        refuse(gravityShortfall(body, degree));
        return field(body).truncate(degree, order, date);
    }

    /** Why measured space weather cannot be had for a date and what to get; empty if it can. */
    public Optional<String> spaceWeatherShortfall(AbsoluteDate date) {
        if (weatherOn(date).isPresent()) {
            return Optional.empty();
        }
        String spans = weather().stream()
                .filter(run -> !firstServed(run).isAfter(run.getMaxDate()))
                .map(run -> day(firstServed(run)) + " to " + day(run.getMaxDate()))
                .collect(Collectors.joining(" and "));
        String cause = weather().isEmpty()
                ? source() + " holds no measured space weather"
                : "the space weather in " + source() + " serves " + (spans.isEmpty() ? "too few days" : spans)
                        + ", not " + day(date);
        return Optional.of(
                cause
                        + ". Give --orekit-data a folder with current weather from CelesTrak, such as SW-All.csv or SpaceWeather-All-v1.2.txt, or give f107 and ap");
    }

    /**
     * The measured solar flux and geomagnetic index.
     *
     * @throws MissingDataException if they do not cover the date
     */
    public NRLMSISE00InputParameters spaceWeather(AbsoluteDate date) {
        refuse(spaceWeatherShortfall(date));
        return weatherOn(date).orElseThrow();
    }

    Optional<WeatherHistory> weatherOn(AbsoluteDate date) {
        return weather().stream()
                .filter(run -> date.isBetweenOrEqualTo(firstServed(run), run.getMaxDate()))
                .findFirst();
    }

    private List<WeatherHistory> weather() {
        return folder.map(DataFolder::weather).orElse(List.of());
    }

    private static AbsoluteDate firstServed(WeatherHistory run) {
        return run.getMinDate().shiftedBy(WEATHER_HISTORY);
    }

    /** The Sun from the Earth's centre in EME2000. */
    public Vector3D sun(AbsoluteDate date) {
        return position("Sun", date, SunAndMoon.sun(date));
    }

    /** The Moon from the Earth's centre in EME2000. */
    public Vector3D moon(AbsoluteDate date) {
        return position("Moon", date, SunAndMoon.moon(date));
    }

    /** The Sun from a body's centre in EME2000. */
    Vector3D sunFrom(CentralBody body, AbsoluteDate date) {
        return body == CentralBody.EARTH ? sun(date) : sun(date).subtract(moon(date));
    }

    /** A body's companion from its centre in EME2000. */
    Vector3D companionFrom(CentralBody body, AbsoluteDate date) {
        return body == CentralBody.EARTH ? moon(date) : moon(date).negate();
    }

    private Vector3D position(String body, AbsoluteDate date, Vector3D series) {
        return folder.flatMap(data -> data.planets().position(body, date, series))
                .orElse(series);
    }

    private String source() {
        return folder.map(data -> data.path()
                        + data.strays().map(strays -> " (" + strays + ")").orElse(""))
                .orElse("the built-in data");
    }

    private String day(AbsoluteDate date) {
        return date.getComponents(utc()).getDate().toString();
    }

    private static void refuse(Optional<String> shortfall) {
        if (shortfall.isPresent()) {
            throw new MissingDataException(shortfall.get());
        }
    }
}
