package org.pulsewright.ui.advice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pulsewright.analysis.NeededBandwidth;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.budget.ErrorBudget.Cause;
import org.pulsewright.analysis.budget.ErrorSource;
import org.pulsewright.analysis.levels.LevelCheck;
import org.pulsewright.model.Settings;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.text.Numbers;
import org.pulsewright.ui.editor.forms.DurationFactor;
import org.pulsewright.ui.editor.forms.LineEdits;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.editor.forms.SiteEdits;

/**
 * What would lower the largest share of a run's error.
 *
 * @param finding a sentence on that share
 * @param button what the action does, as a command
 * @param spec the problem that the action is for
 */
record Advice(String finding, String button, Action action, ProblemSpec spec) {
  /** Below this mean error there is nothing worth advising. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final double LONGER = 1.5;

  /** Enough that a duration stays a whole number of steps. */
  private static final int DIGITS = 12;

  private static final List<String> ORDINALS = List.of("first", "second", "third");

  /** What the button does. */
  enum Action {
    /** Optimises {@code spec} in a new run, from the pulse. */
    OPTIMISE,
    CONTINUE,
    FIND_SHORTEST,
    SHOW_FILTER_FUNCTION
  }

  /** Too few levels come first, since they make every other figure unreliable. */
  static Optional<Advice> of(Findings found) {
    if (found.cut().isPresent()) {
      return Optional.of(addLevels(found, found.cut().get()));
    }
    // Where decoherence does the work, as in a reset, the other parts are no shares of the error.
    double total = found.budget().total() - found.budget().sum(Cause.BOUND);
    if (total < NEGLIGIBLE || found.budget().sum(Cause.DECOHERENCE) < -total) {
      return Optional.empty();
    }
    ErrorSource.Share largest =
        Collections.max(
            ErrorSource.shares(found.budget()),
            Comparator.comparingDouble(ErrorSource.Share::fraction));
    String most = largest.fraction() > 0.5 ? "Most of this error" : "The largest share";
    ProblemSpec spec = found.spec();
    return Optional.of(
        switch (largest.source()) {
          case DECOHERENCE ->
              new Advice(
                  most + " is decoherence.", "Find the shortest pulse", Action.FIND_SHORTEST, spec);
          case PULSE -> {
            boolean leaks = found.budget().sum(Cause.LEAKAGE) > found.budget().sum(Cause.NOMINAL);
            String finding = most + (leaks ? " is leakage." : " is a missed target.");
            yield unfinished(found, finding).orElseGet(() -> lengthen(found, finding));
          }
          case UNCERTAINTIES -> {
            String finding = most + uncertainty(found);
            yield found.problem().settings().objective() == Settings.Objective.SAMPLED
                ? unfinished(found, finding).orElseGet(() -> lengthen(found, finding))
                : new Advice(
                    finding,
                    "Optimise the mean error",
                    Action.OPTIMISE,
                    withoutGoal(spec).with(Keys.OBJECTIVE, "sampled"));
          }
          case NOISE -> {
            String finding = most + " is noise, " + mainly(found, Cause.NOISE) + ".";
            yield unfinished(found, finding)
                .orElse(
                    new Advice(
                        finding, "See which frequencies", Action.SHOW_FILTER_FUNCTION, spec));
          }
        });
  }

  /** The offer to design a pulse again through the slowest line that it bears, of so many Hz. */
  static Advice addLine(ProblemSpec spec, double hertz) {
    return new Advice(
        "Needs " + NeededBandwidth.text(hertz),
        "Add a line",
        Action.OPTIMISE,
        LineEdits.withLowPass(new Outline(spec), hertz));
  }

  /** Names the uncertainty that costs most, and its order, unless it is one among many alike. */
  private static String uncertainty(Findings found) {
    ErrorBudget.Part part = Findings.largest(found.budget(), Cause.UNCERTAINTY).orElse(null);
    double joint = found.budget().sum(Cause.JOINT);
    if (part == null || found.budget().sum(Cause.UNCERTAINTY) < joint) {
      return " is errors acting together.";
    }
    if (part.error() < joint) {
      return " is from the uncertainties.";
    }
    String order =
        found.order() > 0 && found.order() <= ORDINALS.size()
            ? ORDINALS.get(found.order() - 1) + " order"
            : "";
    if (2 * part.error() < found.budget().sum(Cause.UNCERTAINTY)) {
      return " is uncertainty, " + mainly(found, Cause.UNCERTAINTY) + ".";
    }
    return (order.isEmpty() ? " is from " : " is " + order + " in ") + part.name() + ".";
  }

  private static String mainly(Findings found, Cause cause) {
    return "mainly " + Findings.largest(found.budget(), cause).orElseThrow().name();
  }

  /** A search that has not converged should first do so. */
  private static Optional<Advice> unfinished(Findings found, String finding) {
    ProblemSpec spec = found.spec();
    return switch (found.search()) {
      case NONE -> Optional.of(new Advice(finding, "Optimise this pulse", Action.OPTIMISE, spec));
      case INTERRUPTED ->
          Optional.of(new Advice(finding, "Continue the search", Action.CONTINUE, spec));
      case GOAL_MET ->
          Optional.of(
              new Advice(finding, "Optimise past the goal", Action.OPTIMISE, withoutGoal(spec)));
      case CONVERGED -> Optional.empty();
    };
  }

  private static Advice lengthen(Findings found, String finding) {
    TimeGrid grid = found.problem().grid();
    double duration = Math.ceil(LONGER * grid.slices()) * grid.step();
    Formulas formulas = new Formulas(found.spec());
    Unit unit = Unit.suiting(Unit.Kind.TIME, duration);
    String text = Numbers.rounded(unit.fromInternal(duration), DIGITS) + " " + unit.symbol();
    ProblemSpec longer =
        DurationFactor.of(formulas)
            .map(
                formula ->
                    found.spec().with(Keys.DURATION, formula.times(LONGER * formula.factor())))
            .orElseGet(() -> formulas.withNumber(Place.of(Keys.DURATION), text));
    double reached = TimeGrids.of(longer.evaluated()).map(TimeGrid::duration).orElse(duration);
    return new Advice(finding, "Lengthen to " + unit.format(reached), Action.OPTIMISE, longer);
  }

  private static Advice addLevels(Findings found, LevelCheck.Finding cut) {
    return new Advice(
        "The pulse leans on the top level"
            + (found.problem().sites().count() > 1 ? " of site " + (cut.site() + 1) + "." : "."),
        "Add levels",
        Action.OPTIMISE,
        SiteEdits.withLevels(new Outline(found.spec()), List.of(cut.site()), cut.moreLevels()));
  }

  private static ProblemSpec withoutGoal(ProblemSpec spec) {
    return spec.with(Keys.GOAL, "");
  }
}
