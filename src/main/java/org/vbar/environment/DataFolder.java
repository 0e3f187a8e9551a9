package org.vbar.environment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.orekit.bodies.JPLEphemeridesLoader;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.models.earth.atmosphere.data.CssiSpaceWeatherData;
import org.orekit.time.OffsetModel;
import org.orekit.utils.IERSConventions;

/** What an Orekit data folder holds. It is read at once, so that a damaged file is found before any work starts. */
record DataFolder(
        Path path,
        LazyLoadedDataContext context,
        List<GravityField> gravity,
        boolean earthOrientation,
        boolean ephemerides,
        Optional<CssiSpaceWeatherData> spaceWeather) {

    static DataFolder read(Path path) {
        if (!Files.isDirectory(path) || !Files.isReadable(path)) {
            throw new MissingDataException(path + " is not a folder that can be read. Give --orekit-data (or"
                    + " OREKIT_DATA) the unpacked Orekit data, or leave it out to use the built-in data");
        }
        try {
            return open(path);
        } catch (RuntimeException e) {
            // Orekit's readers answer a cut-off file with index and format errors as well as their own.
            throw new MissingDataException("the Orekit data in " + path + " cannot be read: "
                    + Objects.toString(e.getMessage(), "a file holds no data")
                    + ". Replace the damaged file or remove it");
        }
    }

    private static DataFolder open(Path path) {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        DataProvidersManager files = context.getDataProvidersManager();
        files.addProvider(new DirectoryCrawler(path.toFile()));
        List<OffsetModel> leaps = LeapSeconds.extendedBy(files);
        context.getTimeScales().addUTCTAIOffsetsLoader(() -> leaps);
        boolean earthOrientation = !context.getFrames()
                .getEOPHistory(IERSConventions.IERS_2010, true)
                .getEntries()
                .isEmpty();
        return new DataFolder(
                path,
                context,
                GravityField.read(files, context.getTimeScales().getTT()),
                earthOrientation,
                hasEphemerides(context),
                SpaceWeatherFile.read(files, context.getTimeScales().getUTC()));
    }

    private static boolean hasEphemerides(LazyLoadedDataContext context) {
        DataProvidersManager files = context.getDataProvidersManager();
        boolean found = holds(files, JPLEphemeridesLoader.DEFAULT_DE_SUPPORTED_NAMES)
                || holds(files, JPLEphemeridesLoader.DEFAULT_DE_2021_SUPPORTED_NAMES)
                || holds(files, JPLEphemeridesLoader.DEFAULT_INPOP_SUPPORTED_NAMES);
        return found && context.getCelestialBodies().getSun().getGM() > 0;
    }

    private static boolean holds(DataProvidersManager files, String names) {
        return files.feed(names, (EveryFile) (input, name) -> {});
    }
}
