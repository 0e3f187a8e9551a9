package org.vbar.output.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.risk.Drivers;
import org.vbar.study.risk.Hazard;
import org.vbar.study.risk.RiskFindings;
import org.vbar.units.Words;

/** A risk study's results for the terminal. */
public final class RiskTable {
    private static final double LEAST_SHARE = 0.02;

    private RiskTable() {}

    public static String of(RiskFindings findings) {
        List<String> parts = new ArrayList<>();
        parts.add(Words.printable(findings.study().scenario().name()) + ": " + describe(findings) + "\n");
        parts.add(verdict(findings) + "\n");
        if (findings.strata().size() > 1) {
            TextTable table = new TextTable()
                    .words("Flights")
                    .numbers("Share of all", "")
                    .words("Risk among them (95 % interval)");
            findings.strata()
                    .forEach(stratum -> table.add(
                            stratum.name(),
                            Words.number(stratum.share()),
                            chance(stratum.outcome().probability())));
            parts.add(table.toString());
        }
        TextTable sources = new TextTable().words("Source").numbers("Share", "%");
        List<Drivers.Share> shares = findings.drivers().sources().stream()
                .filter(source -> source.share() > LEAST_SHARE)
                .toList();
        shares.forEach(source -> sources.add(source.source(), Words.fixed(100 * source.share(), 0)));
        if (!shares.isEmpty()) {
            parts.add(sources.toString());
        }
        if (!findings.drivers().draws().isEmpty()) {
            TextTable draws = new TextTable()
                    .words("Largest errors")
                    .numbers("Mean", "sigmas")
                    .numbers("Rms", "sigmas");
            findings.drivers()
                    .draws()
                    .forEach(draw -> draws.add(draw.name(), Words.signed(draw.mean(), 1), Words.fixed(draw.rms(), 1)));
            parts.add(draws.toString());
        }
        if (!findings.examples().isEmpty()) {
            parts.add(examples(findings));
        }
        return String.join("\n", parts);
    }

    public static String describe(RiskFindings findings) {
        return String.format(
                Locale.ROOT,
                "%,d flights, seed %d, %s engine",
                findings.flights(),
                findings.study().seed(),
                findings.study().samples().order().propagator().key());
    }

    public static String verdict(RiskFindings findings) {
        Hazard hazard = findings.study().hazard();
        Estimate probability = findings.probability();
        String subject = "The risk of " + hazard.text() + " is ";
        if (!findings.isUpperBound()) {
            return subject + chance(probability).replace("(", "(95 % interval: ")
                    + (probability.value() < 0.1 ? ", or about " + odds(probability.value()) : "") + ".";
        }
        return subject + "under " + number(probability.high()) + ". No flight failed"
                + (Double.isFinite(findings.worst())
                        ? ", and the worst had " + hazard.figure().name() + " = " + Words.number(findings.worst())
                        : "")
                + ".";
    }

    /** A probability and its interval. */
    public static String chance(Estimate probability) {
        return number(probability.value()) + " (" + number(probability.low()) + " to " + number(probability.high())
                + ")";
    }

    public static String number(double probability) {
        return probability == 0 || probability >= 0.01
                ? BigDecimal.valueOf(probability)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.format(Locale.ROOT, "%.1e", probability).replace("e-0", "e-");
    }

    private static String odds(double probability) {
        return String.format(
                Locale.ROOT, "1 in %,.0f", BigDecimal.valueOf(1 / probability).round(new MathContext(2)));
    }

    private static String examples(RiskFindings findings) {
        Hazard hazard = findings.study().hazard();
        String unit = hazard.figure().kind().unit();
        TextTable table = new TextTable()
                .words("Failing flight")
                .numbers(Words.printable(hazard.figure().name()), unit)
                .numbers("On Orekit", unit);
        findings.examples()
                .forEach(example -> table.add(
                        example.file(),
                        Words.fixed(hazard.value(example.margin()), 4),
                        Words.fixed(hazard.value(example.onOrekit().orElse(Double.NaN)), 4)));
        return table + "To fly one again, give its file to vbar run --draws.\n";
    }
}
