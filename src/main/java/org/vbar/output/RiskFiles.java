package org.vbar.output;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vbar.output.files.RiskSummary;
import org.vbar.output.report.RiskReport;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.study.montecarlo.store.StudyFolder;
import org.vbar.study.risk.RiskFindings;

/** The files of a risk study. The answer comes last, and so vouches for the rest. */
public final class RiskFiles {
    private static final String ANSWER = "risk.json";

    private RiskFiles() {}

    /** Also takes away the failing flights of an earlier study, which would pass for this one's. */
    public static void write(RiskFindings findings, ResultFolder folder) {
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        for (RiskFindings.Example example : findings.examples()) {
            files.put(
                    example.file(),
                    out -> out.write(example.draws()
                            .json("A flight of " + findings.study().scenario().name() + " that counts for "
                                    + findings.study().hazard().text() + ". Fly it with vbar run SCENARIO --draws "
                                    + example.file())));
        }
        files.put(StudyFolder.REPORT, RiskReport.of(findings));
        files.put(ANSWER, out -> out.write(Json.text(RiskSummary.of(findings))));
        boolean replaces = Files.exists(folder.path().resolve(ANSWER));
        folder.write(files);
        try {
            for (int number = findings.examples().size() + 1;
                    replaces && number <= RiskFindings.MOST_EXAMPLES;
                    number++) {
                Files.deleteIfExists(folder.path().resolve(RiskFindings.Example.file(number)));
            }
        } catch (IOException e) {
            throw ResultFolder.refusal(folder.path(), e);
        }
    }
}
