package org.vbar.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vbar.output.files.ModelFiles;
import org.vbar.output.report.ReviewPage;
import org.vbar.output.report.SurveyPage;
import org.vbar.output.report.ValidityPicture;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.study.validity.FlightReview;
import org.vbar.study.validity.Survey;

/** The files of {@code vbar models}, by name. The summary comes last, so that a new one vouches for the rest. */
public final class ModelResults {
    private ModelResults() {}

    public static Map<String, ResultFolder.Content> of(Survey survey, List<String> warnings) {
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        files.put("models.csv", ModelFiles.cells(survey));
        files.put("validity.svg", out -> out.write(ValidityPicture.svg(survey)));
        files.put("report.html", SurveyPage.of(survey, warnings));
        files.put("models.json", out -> out.write(Json.text(ModelFiles.summary(survey))));
        return files;
    }

    public static Map<String, ResultFolder.Content> of(FlightReview review) {
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        files.put("models.csv", ModelFiles.legs(review));
        files.put("intercepts.csv", ModelFiles.intercepts(review));
        files.put("report.html", ReviewPage.of(review));
        files.put("models.json", out -> out.write(Json.text(ModelFiles.summary(review))));
        return files;
    }
}
