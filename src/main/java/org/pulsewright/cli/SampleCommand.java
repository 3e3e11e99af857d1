package org.pulsewright.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.files.io.Csv;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = "Sample the error of a pulse over its uncertainties and noise.",
    footer = {
      "Examples:",
      "  pulsewright sample problem.toml pulse.csv --samples 2000 --out errors.csv",
      "  pulsewright sample run --distribution uniform --budget --plot cdf.png"
    })
final class SampleCommand extends Subcommand {
  private static final int MOST_SAMPLES = 1_000_000;
  private static final int DIGITS = 4;
  private static final List<Double> QUANTILES = List.of(0.05, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99);

  @Mixin private PulseArguments in = new PulseArguments();

  @Option(names = "--samples", paramLabel = "N", description = "How many (default: 2000).")
  private String samples = String.valueOf(Sampling.Draw.DEFAULT.samples());

  @Option(names = "--seed", paramLabel = "N", description = "Picks the samples (default: 1).")
  private String seed = String.valueOf(Sampling.Draw.DEFAULT.seed());

  @Option(
      names = "--distribution",
      paramLabel = "KIND",
      description = "normal or uniform, for every uncertainty (default: as in the problem).")
  private @Nullable String distribution;

  @Option(names = "--budget", description = "Also split the mean error by cause.")
  private boolean budget;

  @Mixin private AnalysisOutput output = new AnalysisOutput();

  @Override
  void run() {
    Problem problem = in.problem();
    warnOf(in.file());
    JobSize.requireFits(problem);
    Sampling.Draw draw = draw();
    Pulse pulse = in.pulse();
    output.check();
    PulseLimits.broken(problem, pulse).forEach(this::warn);
    if (problem.errorCouplings().isEmpty()) {
      warn("The problem has no uncertainty and no noise, so every sample has the same error.");
    }

    ErrorDistribution errors = Sampling.run(problem, pulse, draw, execution("Samples"));
    Map<String, Object> json = new LinkedHashMap<>();
    PulseDetails details = PulseDetails.ofTarget(problem, pulse, execution("Details"));
    Summary summary =
        new Summary().nominalExpectation(details).meanError(MeanError.of(errors), details);
    describe(errors, json, summary);
    json.putAll(details.toJson());
    List<Plot> plots = new ArrayList<>(List.of(ErrorPlots.cdf(Named.only(errors))));
    if (budget) {
      ErrorBudget parts =
          ErrorBudget.of(draw.appliedTo(problem), pulse, MeanError.of(errors), execution("Budget"));
      describe(parts, json, summary);
      plots.add(ErrorPlots.budget(Named.only(parts)));
    }
    output.write(() -> csv(problem, errors), () -> Figure.sideBySide("", plots), summary);
    report(json, summary.text());
  }

  private Sampling.Draw draw() {
    return new Sampling.Draw(
        option("--samples", () -> (int) Numbers.parseWhole(samples, 1, MOST_SAMPLES)),
        option("--seed", () -> Numbers.parseWhole(seed, 0, Long.MAX_VALUE)),
        Optional.ofNullable(distribution).map(SampleCommand::distribution));
  }

  private static Uncertainty.Distribution distribution(String text) {
    return option("--distribution", () -> Keywords.parse(text, Uncertainty.Distribution.values()));
  }

  private static void describe(
      ErrorDistribution errors, Map<String, Object> json, Summary summary) {
    int count = errors.errors().length;
    json.put("mean_error", errors.mean());
    json.put("standard_error", errors.standardError());
    Map<String, Double> quantiles = new LinkedHashMap<>();
    for (double fraction : QUANTILES) {
      double error = errors.quantile(fraction);
      quantiles.put(Numbers.exact(fraction), error);
      summary.line(Math.round(100 * fraction) + " % below", Numbers.rounded(error, DIGITS));
    }
    json.put("quantiles", quantiles);
    json.put("samples", count);
    json.put("simulations", errors.simulations());
    json.put("shortcut_error", errors.shortcutError().orElse(0));
    summary.line(
        "Method",
        errors.shortcutError().isEmpty()
            ? "every sample exact"
            : "kets, corrected and checked by %s exact runs; each sample within %s"
                .formatted(
                    errors.simulations(),
                    Numbers.rounded(errors.shortcutError().getAsDouble(), 2)));
  }

  private static void describe(ErrorBudget budget, Map<String, Object> json, Summary summary) {
    List<Map<String, Object>> parts = new ArrayList<>();
    summary.line("Budget", Numbers.rounded(budget.total(), DIGITS) + " in all");
    for (ErrorBudget.Part part : budget.parts()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("cause", Keywords.of(part.cause()));
      entry.put("name", part.name());
      entry.put("error", part.error());
      parts.add(entry);
      summary.line("", "%-11s%s".formatted(Numbers.rounded(part.error(), DIGITS), part.name()));
    }
    json.put("budget", parts);
  }

  private static String csv(Problem problem, ErrorDistribution errors) {
    List<Unit> units = problem.uncertainties().stream().map(DisplayUnits::of).toList();
    List<String> header = new ArrayList<>();
    for (int j = 0; j < units.size(); j++) {
      header.add(
          Axis.linear(problem.uncertainties().get(j).name(), units.get(j).asciiSymbol()).label());
    }
    header.add("error");
    Csv csv = new Csv(header);
    for (int i = 0; i < errors.errors().length; i++) {
      double[] row = new double[header.size()];
      for (int j = 0; j < units.size(); j++) {
        row[j] = units.get(j).fromInternal(errors.points()[i][j]);
      }
      row[units.size()] = errors.errors()[i];
      csv.row(row);
    }
    return csv.text();
  }
}
