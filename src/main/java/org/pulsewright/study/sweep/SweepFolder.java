package org.pulsewright.study.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;

/** A sweep on disk: its problem, its list of runs, a folder for each run, and a summary. */
public final class SweepFolder {
  public static final String SUMMARY = "summary.csv";
  public static final String SUBMIT_SCRIPT = "submit.sh";

  private static final String PLAN = "sweep.json";
  private static final String PARAMETERS = "parameters";

  private static final String SUBMIT =
      """
      #!/bin/sh
      # Runs this sweep on a Slurm cluster. Copy the whole folder there, and on a login node run
      #   sh submit.sh --partition NAME --time 30:00
      # Run it again to submit what is missing. If pulsewright is not on the path, put its
      # absolute path in the variable PULSEWRIGHT.
      exec "${PULSEWRIGHT:-pulsewright}" sweep "$(dirname -- "$0")" --slurm "$@"
      """;

  private SweepFolder() {}

  public static boolean holdsSweep(Path folder) {
    return Files.isRegularFile(folder.resolve(PLAN));
  }

  /** Every run that the folder was ever asked for, finished or not. */
  public static SweepResult read(Path folder) {
    return SweepResult.read(plan(folder), folder);
  }

  public static SweepPlan plan(Path folder) {
    if (!holdsSweep(folder)) {
      throw new InputException(folder + " holds no sweep: it has no " + PLAN + ".");
    }
    Path file = folder.resolve(PLAN);
    Json json = Json.read(file);
    Formats.requireKnown(json.get("format").whole(), file.toString());
    ProblemSpec spec = ProblemFile.read(folder.resolve(RunFolder.PROBLEM)).spec();
    List<SweepPoint> points =
        json.get("runs").items().stream().map(run -> point(run, spec)).toList();
    if (points.isEmpty()) {
      throw json.get("runs").expected("at least one run");
    }
    return new SweepPlan(spec, points);
  }

  /**
   * Makes the folder ready for a plan. Runs of the same problem that it already holds stay.
   *
   * @param replace whether to discard the runs that it holds
   * @throws InputException where it holds other work, which is not to be replaced
   */
  public static void prepare(SweepPlan plan, Path folder, boolean replace) {
    AtomicFile.requireWritableFolder(folder);
    List<SweepPoint> points = new ArrayList<>(plan.points());
    boolean continued = holdsSweep(folder) && !replace;
    if (continued) {
      SweepPlan held = plan(folder);
      if (!sameProblem(held, plan)) {
        throw taken(folder, "a sweep of another problem, or with other settings");
      }
      points.addAll(0, held.points());
    } else {
      clear(plan, folder, replace);
      ProblemFile.write(folder.resolve(RunFolder.PROBLEM), plan.spec());
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", Formats.CURRENT);
    json.put(
        "runs",
        new SweepPlan(plan.spec(), points).points().stream().map(SweepFolder::toJson).toList());
    AtomicFile.write(folder.resolve(PLAN), Json.text(json));
    writeSummary(folder);
  }

  /** Prepares the folder without running anything, and adds a script that submits it to Slurm. */
  public static void exportForCluster(SweepPlan plan, Path folder) {
    prepare(plan, folder, false);
    AtomicFile.write(folder.resolve(SUBMIT_SCRIPT), SUBMIT);
  }

  /** Brings the summary up to date with the run folders. */
  public static void writeSummary(Path folder) {
    AtomicFile.write(folder.resolve(SUMMARY), read(folder).summaryCsv());
  }

  /** The keys that name a run, in a map that the caller may add to. */
  public static Map<String, Object> toJson(SweepPoint point) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("duration_ns", point.duration());
    json.put("order", point.order());
    json.put("seed", point.seed());
    if (!point.parameters().isEmpty()) {
      json.put(PARAMETERS, point.parameters());
    }
    return json;
  }

  private static SweepPoint point(Json json, ProblemSpec spec) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String name : json.has(PARAMETERS) ? json.get(PARAMETERS).keys() : List.<String>of()) {
      Json value = json.get(PARAMETERS).get(name);
      if (!spec.parameters().containsKey(name)) {
        throw value.wrong(RunFolder.PROBLEM + " has no such parameter.");
      }
      values.put(name, value.string());
    }
    return new SweepPoint(
        json.get("duration_ns").number(),
        json.get("order").whole(),
        (long) json.get("seed").number(),
        values);
  }

  /** At every point, since two formulas may agree at some. */
  private static boolean sameProblem(SweepPlan held, SweepPlan wanted) {
    return held.spec().parameters().keySet().containsAll(wanted.varied())
        && wanted.kinds().stream()
            .allMatch(
                kind -> {
                  ProblemSpec old = held.specOf(kind);
                  return old.faults().isEmpty() && wanted.withProblem(kind, old.resolve()::equals);
                });
  }

  /** Makes sure that no result of earlier work can pass for one of this plan. */
  private static void clear(SweepPlan plan, Path folder, boolean replace) {
    if (RunFolder.holdsRun(folder)) {
      throw new InputException(folder + " holds a single run. Choose another folder.");
    }
    Path problem = folder.resolve(RunFolder.PROBLEM);
    if (!replace
        && Files.exists(problem)
        && !ProblemFile.read(problem).spec().equals(plan.spec())) {
      throw taken(folder, "another " + RunFolder.PROBLEM);
    }
    Set<SweepPoint> earlier = new HashSet<>(plan.points());
    if (holdsSweep(folder)) {
      earlier.addAll(plan(folder).points());
    }
    for (SweepPoint point : earlier) {
      Path run = folder.resolve(point.name());
      if (replace) {
        RunFolder.delete(run);
      } else if (RunFolder.holdsRun(run)) {
        throw taken(folder, "the run " + point.name());
      }
    }
  }

  private static InputException taken(Path folder, String what) {
    return new InputException(
        "%s already holds %s. Choose another folder, or replace it with --force."
            .formatted(folder, what));
  }
}
