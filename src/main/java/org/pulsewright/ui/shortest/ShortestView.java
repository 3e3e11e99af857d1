package org.pulsewright.ui.shortest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsewright.design.run.Snapshot;
import org.pulsewright.design.shortest.DurationBracket;
import org.pulsewright.design.shortest.ShortestPulse;
import org.pulsewright.design.shortest.ShortestState;
import org.pulsewright.design.shortest.Trial;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;
import org.pulsewright.study.run.ShortestRun;

/**
 * What the dialog shows of a search at one moment.
 *
 * @param found whether a pulse has met the goal
 */
record ShortestView(Plot plot, String status, String warnings, boolean found, Phase phase) {
  enum Phase {
    RUNNING,
    STOPPED,
    FINISHED
  }

  private static final int MET_COLOUR = 0;
  private static final int MISSED_COLOUR = 1;
  private static final int RUNNING_COLOUR = 2;

  /** Errors below this share of the goal's are drawn at it, which keeps the axis short. */
  private static final double LEAST_SHARE = 0.01;

  static ShortestView running(Problem problem, ShortestState state, Snapshot snapshot) {
    Trial now =
        new Trial(
            snapshot.pulse().grid().duration(), false, 1 - snapshot.latest().estimate(), false);
    String status =
        "Trying %s, iteration %d.%s"
            .formatted(
                time(now.duration()),
                snapshot.latest().iteration(),
                state
                    .bracket()
                    .upper()
                    .map(upper -> " Shortest so far: " + time(upper) + ".")
                    .orElse(""));
    return new ShortestView(
        plot(problem, state, Optional.of(now)),
        status,
        "",
        state.bracket().upper().isPresent(),
        Phase.RUNNING);
  }

  static ShortestView ended(Problem problem, ShortestRun.Outcome outcome, boolean finished) {
    DurationBracket bracket = outcome.state().bracket();
    String status =
        bracket
            .upper()
            .map(
                upper ->
                    "Added the pulse of %s to the runs; %s."
                        .formatted(time(upper), bracket.describe()))
            .orElse("No duration has met the goal.");
    return new ShortestView(
        plot(problem, outcome.state(), Optional.empty()),
        status,
        String.join(" ", outcome.result().warnings()),
        bracket.upper().isPresent(),
        finished ? Phase.FINISHED : Phase.STOPPED);
  }

  private static Plot plot(Problem problem, ShortestState state, Optional<Trial> running) {
    Unit unit = DisplayUnits.of(problem).time();
    double allowed = Math.max(Math.ulp(1.0), 1 - ShortestPulse.goalOf(problem));
    List<Trial> trials = state.trials();
    List<Mark> marks = new ArrayList<>(List.of(Mark.Rule.atY(allowed, "goal")));
    state
        .bracket()
        .upper()
        .ifPresent(upper -> marks.add(Mark.Rule.atX(unit.fromInternal(upper), time(upper))));
    marks.add(
        points("Meets the goal", MET_COLOUR, trials.stream().filter(Trial::met), unit, allowed));
    marks.add(
        points(
            "Misses it",
            MISSED_COLOUR,
            trials.stream().filter(trial -> !trial.met()),
            unit,
            allowed));
    running.ifPresent(
        now ->
            marks.add(points("Running (estimate)", RUNNING_COLOUR, Stream.of(now), unit, allowed)));
    return Plot.of(
        "Error against duration",
        Axis.linear("Duration", unit.symbol()),
        Axis.log("1 − objective", ""),
        marks);
  }

  private static Series points(
      String name, int colour, Stream<Trial> trials, Unit unit, double allowed) {
    List<Trial> sorted = trials.sorted(Comparator.comparing(Trial::duration)).toList();
    return Series.points(
        name,
        colour,
        sorted.stream().mapToDouble(trial -> unit.fromInternal(trial.duration())).toArray(),
        sorted.stream()
            .mapToDouble(trial -> Math.max(LEAST_SHARE * allowed, trial.error()))
            .toArray());
  }

  private static String time(double duration) {
    return Unit.Kind.TIME.format(duration);
  }
}
