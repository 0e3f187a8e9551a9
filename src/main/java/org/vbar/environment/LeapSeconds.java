package org.vbar.environment;

import java.util.ArrayList;
import java.util.List;
import org.orekit.data.DataProvidersManager;
import org.orekit.time.AGILeapSecondFilesLoader;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TAIUTCDatFilesLoader;
import org.orekit.time.UTCTAIHistoryFilesLoader;
import org.orekit.time.UTCTAIOffsetsLoader;

/** TAI minus UTC since 1972. Orekit itself adds the drifting offsets of 1961 to 1971 to such a table. */
final class LeapSeconds {
    private static final int FIRST_OFFSET = 10;

    /** The year and month in which each offset began, from the US Naval Observatory's table. */
    private static final int[] STARTS = {
        197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507,
        198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    private LeapSeconds() {}

    static List<OffsetModel> builtIn() {
        List<OffsetModel> offsets = new ArrayList<>();
        for (int i = 0; i < STARTS.length; i++) {
            offsets.add(new OffsetModel(new DateComponents(STARTS[i] / 100, STARTS[i] % 100, 1), FIRST_OFFSET + i));
        }
        return offsets;
    }

    /** The built-in table and any later leaps in the files, so that a stale folder cannot lose one. */
    static List<OffsetModel> extendedBy(DataProvidersManager files) {
        List<OffsetModel> offsets = builtIn();
        for (UTCTAIOffsetsLoader loader : List.of(
                new TAIUTCDatFilesLoader(TAIUTCDatFilesLoader.DEFAULT_SUPPORTED_NAMES, files),
                new UTCTAIHistoryFilesLoader(files),
                new AGILeapSecondFilesLoader(AGILeapSecondFilesLoader.DEFAULT_SUPPORTED_NAMES, files))) {
            for (OffsetModel offset : loader.loadOffsets()) {
                if (offset.getStart().compareTo(offsets.get(offsets.size() - 1).getStart()) > 0) {
                    offsets.add(offset);
                }
            }
        }
        return offsets;
    }
}
