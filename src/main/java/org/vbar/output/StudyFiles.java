package org.vbar.output;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vbar.output.files.StudySummary;
import org.vbar.output.report.StudyReport;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.store.StudyFolder;

/** The files that a dispersion study leaves beside its samples. The statistics come last, and so vouch for the rest. */
public final class StudyFiles {
    private StudyFiles() {}

    public static Map<String, ResultFolder.Content> of(Findings findings) {
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        files.put(StudyFolder.REPORT, StudyReport.of(findings));
        files.put(StudyFolder.STATISTICS, out -> out.write(Json.text(StudySummary.of(findings))));
        return files;
    }
}
