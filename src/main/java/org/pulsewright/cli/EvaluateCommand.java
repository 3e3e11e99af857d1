package org.pulsewright.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.files.run.PulseDetails;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "evaluate",
    description = "Compute the exact fidelity and objective of a pulse.",
    footer = {
      "Examples:",
      "  pulsewright evaluate problem.toml pulse.csv",
      "  pulsewright evaluate run --at eps1=3MHz --at eps2=-2MHz"
    })
final class EvaluateCommand extends Subcommand {
  @Mixin private PulseArguments in = new PulseArguments();
  @Mixin private OffsetOptions at = new OffsetOptions();

  @Override
  void run() {
    Problem problem = in.problem();
    warnOf(in.file());
    JobSize.requireFits(problem);
    double[] point = at.point(problem);
    Pulse pulse = in.pulse();
    List<String> warnings = PulseLimits.broken(problem, pulse);
    warnings.forEach(this::warn);

    Map<String, Object> json = new LinkedHashMap<>();
    double[][] points = {point};
    double fidelity = Evaluation.fidelities(problem, pulse, points, execution("Fidelity"))[0];
    json.put("fidelity", fidelity);
    PulseDetails details = PulseDetails.of(problem, pulse, point, execution("Details"));
    Summary summary = new Summary().fidelity(fidelity, details);
    if (!at.given()) {
      double objective = Evaluation.objective(problem, pulse, execution("Objective"));
      json.put("objective", objective);
      summary.objective(objective, problem.settings());
    }
    json.putAll(details.toJson());
    summary.details(details);
    json.put("warnings", warnings);
    report(json, summary.text());
  }
}
