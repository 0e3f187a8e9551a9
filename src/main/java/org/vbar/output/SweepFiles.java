package org.vbar.output;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vbar.output.files.SweepSummary;
import org.vbar.output.report.SweepReport;
import org.vbar.output.terminal.SweepTable;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.study.montecarlo.store.StudyFolder;
import org.vbar.study.sweep.SweepFindings;
import org.vbar.study.sweep.SweepFolder;
import org.vbar.units.Words;

/** The files that a sweep leaves beside its rows. The summary comes last, and so vouches for the rest. */
public final class SweepFiles {
    private SweepFiles() {}

    public static Map<String, ResultFolder.Content> of(SweepFindings findings) {
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        findings.best().ifPresent(best -> files.put(SweepFolder.BEST, out -> out.write(scenario(findings, best))));
        files.put(StudyFolder.REPORT, SweepReport.of(findings));
        files.put(SweepFolder.SUMMARY, out -> out.write(Json.text(SweepSummary.of(findings))));
        return files;
    }

    private static String scenario(SweepFindings findings, SweepFindings.Best best) {
        return "# " + Words.printable(SweepTable.best(findings, best)) + "\n"
                + best.flown().text().orElseThrow().yaml();
    }
}
