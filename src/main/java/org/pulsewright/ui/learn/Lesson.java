package org.pulsewright.ui.learn;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsewright.design.library.PulseShape;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.ui.dynamics.Page;

/** A guided lesson. Each step says all that it needs, so steps can be taken in any order. */
record Lesson(String id, String title, List<Step> steps) {
  /**
   * A run that a step needs.
   *
   * @param shape of a π pulse from the library; without this or a replay, the pulse is designed
   * @param spans when such π pulses are played; empty for one that fills the duration
   * @param replays the name of an earlier run of the step, whose pulse is played as it is
   */
  record Setup(
      String name,
      ProblemSpec spec,
      Optional<PulseShape> shape,
      List<Span> spans,
      Optional<String> replays) {}

  /** A stretch of a pulse, in ns. */
  record Span(double from, double to) {}

  /**
   * One step.
   *
   * @param runs are compared, and the last is selected
   * @param error the point of the map to click, as typed, by the uncertainty's name
   */
  record Step(String title, String text, List<Setup> runs, Map<String, String> error, View view) {
    /** The point to click, or none. */
    List<Double> errorPoint(Problem problem) {
      return error.isEmpty()
          ? List.of()
          : problem.uncertainties().stream().map(this::value).toList();
    }

    private double value(Uncertainty uncertainty) {
      String typed = error.get(uncertainty.name());
      return typed == null ? 0 : Unit.Kind.of(uncertainty).parse(typed);
    }
  }

  /**
   * What a step points at.
   *
   * @param panel the id of a panel or tab
   * @param page of the dynamics
   * @param maximised whether the panel fills the window
   * @param plays whether the pulse is played once
   * @param edits whether hand editing is on
   */
  record View(String panel, Page page, boolean maximised, boolean plays, boolean edits) {}
}
