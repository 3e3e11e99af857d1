package org.pulsewright.study.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.pulsewright.analysis.sampling.MeanError;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.files.io.Csv;
import org.pulsewright.files.run.RunResult;

/**
 * A sweep as it stands.
 *
 * @param runs one for each point of the plan, in its order
 */
public record SweepResult(SweepPlan plan, List<SweepRun> runs) {
  private static final List<String> COLUMNS =
      List.of(
          "duration (ns)",
          "order",
          "seed",
          "fidelity",
          "objective",
          "iterations",
          "seconds",
          "stop",
          "folder");

  public SweepResult {
    runs = List.copyOf(runs);
  }

  /** Looks up what a folder holds of a plan's runs. */
  public static SweepResult read(SweepPlan plan, Path folder) {
    return new SweepResult(
        plan, plan.points().stream().map(point -> SweepRun.read(folder, point)).toList());
  }

  public List<SweepRun> finished() {
    return runs.stream().filter(SweepRun::finished).toList();
  }

  public List<SweepPoint> unfinished() {
    return runs.stream().filter(run -> !run.finished()).map(SweepRun::point).toList();
  }

  /** A warning for each run that counts as unfinished because its result is damaged. */
  public List<String> damageWarnings() {
    return runs.stream()
        .flatMap(run -> run.damage().stream())
        .map(
            file ->
                file.cause()
                    + " The run counts as unfinished, and goes on from its pulse when the sweep"
                    + " does.")
        .toList();
  }

  /** Of the finished runs that differ only in their seeds, the one with the highest objective. */
  public List<SweepRun> best() {
    Comparator<SweepRun> byObjective =
        Comparator.comparingDouble(run -> run.result().orElseThrow().objective());
    Map<SweepPoint, SweepRun> best = new LinkedHashMap<>();
    for (SweepRun run : finished()) {
      best.merge(run.point().kind(), run, BinaryOperator.maxBy(byObjective));
    }
    return List.copyOf(best.values());
  }

  /**
   * A table with a row for each finished run. Varied parameters come last, as numbers, and then the
   * mean error.
   */
  public String summaryCsv() {
    List<String> header = new ArrayList<>(COLUMNS);
    Map<String, ParameterUnit> units = new LinkedHashMap<>();
    for (String name : plan.varied()) {
      ParameterUnit unit = ParameterUnit.of(plan.spec(), name);
      String column = Axis.linear(name, unit.label()).label();
      header.add(COLUMNS.contains(column) ? "parameter:" + column : column);
      units.put(name, unit);
    }
    if (!units.isEmpty()) {
      header.add("mean error");
    }
    Csv csv = new Csv(header);
    for (SweepRun run : finished()) {
      SweepPoint point = run.point();
      RunResult end = run.result().orElseThrow();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  point.duration(),
                  point.order(),
                  point.seed(),
                  end.fidelity(),
                  end.objective(),
                  end.iterations(),
                  end.seconds(),
                  end.stop().key(),
                  point.name()));
      units.forEach((name, unit) -> row.add(unit.number(plan.valueAt(point, name))));
      if (!units.isEmpty()) {
        row.add(end.meanError().<Object>map(MeanError::mean).orElse(""));
      }
      csv.row(row.toArray());
    }
    return csv.text();
  }

  /** The same sweep with one run replaced by its newer state. */
  SweepResult with(SweepRun newer) {
    return new SweepResult(
        plan, runs.stream().map(run -> run.point().equals(newer.point()) ? newer : run).toList());
  }
}
