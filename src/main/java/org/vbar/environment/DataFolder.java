package org.vbar.environment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.vbar.units.Words;

/** What an Orekit data folder holds. It is read at once, so that a damaged file is found before any work starts. */
record DataFolder(
        Path path,
        List<DataFile> files,
        LazyLoadedDataContext context,
        List<GravityField> gravity,
        EarthOrientation orientation,
        PlanetFiles planets,
        List<WeatherHistory> weather) {

    static DataFolder read(Path path) {
        if (!Files.isDirectory(path) || !Files.isReadable(path)) {
            throw new MissingDataException(
                    path
                            + " is not a folder that can be read. Give --orekit-data (or OREKIT_DATA) the unpacked Orekit data, or leave it out to use the built-in data");
        }
        try {
            return open(path, DataFile.under(path));
        } catch (OrekitException e) {
            throw DataFile.damaged(path.toString(), e.getMessage(Locale.ENGLISH));
        }
    }

    private static DataFolder open(Path path, List<DataFile> files) {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        DataProvidersManager manager = context.getDataProvidersManager();
        manager.addProvider(DataFile.provider(files));
        List<OffsetModel> leaps = LeapSeconds.extendedBy(manager);
        TimeScales scales = context.getTimeScales();
        context.getTimeScales().addUTCTAIOffsetsLoader(() -> leaps);
        EarthOrientation orientation = new EarthOrientation(files, scales);
        context.getFrames()
                .addEOPHistoryLoader(
                        IERSConventions.IERS_2010, (converter, history) -> history.addAll(orientation.entries()));

        return new DataFolder(
                path,
                files,
                context,
                GravityField.read(manager, scales.getTT()),
                orientation,
                PlanetFiles.of(only(DataFormat.PLANETS, files), context),
                WeatherHistory.of(only(DataFormat.CELESTRAK_WEATHER, files), scales.getUTC()));
    }

    private static List<DataFile> only(DataFormat format, List<DataFile> files) {
        return files.stream().filter(file -> file.format() == format).toList();
    }

    /** Names the files of no known format, if there are any. */
    Optional<String> strays() {
        List<String> strays =
                only(DataFormat.UNKNOWN, files).stream().map(DataFile::name).toList();
        return strays.isEmpty()
                ? Optional.empty()
                : Optional.of("not understood, and so not used: " + Words.some(strays));
    }
}
