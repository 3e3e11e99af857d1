package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsewright.analysis.sampling.ErrorDistribution;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.design.run.Design;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Settings.Method;
import org.pulsewright.model.Uncertainty.Distribution;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.study.reproduce.Comparison.Row;
import org.pulsewright.study.sweep.Sweep;
import org.pulsewright.study.sweep.SweepAxis;
import org.pulsewright.study.sweep.SweepError;
import org.pulsewright.study.sweep.SweepPlan;
import org.pulsewright.study.sweep.SweepPlot;
import org.pulsewright.study.sweep.SweepResult;
import org.pulsewright.study.sweep.SweepRun;
import org.pulsewright.study.sweep.SweepValues;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;

/** The paper's second example: the Toffoli and CCCNOT gates under four uncertainties. */
final class GateExperiments {
  private static final double PAPER_BEST_FIDELITY = 0.9980;
  private static final double PAPER_BEST_DURATION = 30;

  /** The paper's mean errors. */
  private static final Map<Recipe, Double> TOFFOLI_30 =
      Map.of(Recipe.NON_ROBUST, 0.0848, Recipe.ORDER_1, 0.0706, Recipe.ORDER_2, 0.0663);

  private static final Map<Recipe, Double> TOFFOLI_80 =
      Map.of(Recipe.NON_ROBUST, 0.2978, Recipe.ORDER_1, 0.0392, Recipe.ORDER_2, 0.0328);
  private static final Map<Recipe, Double> CCCNOT_NORMAL =
      Map.of(
          Recipe.NON_ROBUST,
          0.2430,
          Recipe.ORDER_1,
          0.0955,
          Recipe.ORDER_2,
          0.0866,
          Recipe.AVERAGE,
          0.1500);
  private static final Map<Recipe, Double> CCCNOT_UNIFORM =
      Map.of(
          Recipe.NON_ROBUST,
          0.2584,
          Recipe.ORDER_1,
          0.0988,
          Recipe.ORDER_2,
          0.0891,
          Recipe.AVERAGE,
          0.1516);

  /** The pulses that are compared, with the method by which the paper makes each. */
  private enum Recipe {
    NON_ROBUST(0, Settings.Objective.SENSITIVITY, Method.GRAPE),
    ORDER_1(1, Settings.Objective.SENSITIVITY, Method.ST_GRAPE),
    ORDER_2(2, Settings.Objective.SENSITIVITY, Method.ST_GRAPE),
    AVERAGE(2, Settings.Objective.AVERAGE, Method.GRAPE),
    SAMPLED(2, Settings.Objective.SAMPLED, Method.AUTO);

    private final int order;
    private final Settings.Objective objective;
    private final Method inPaper;

    Recipe(int order, Settings.Objective objective, Method inPaper) {
      this.order = order;
      this.objective = objective;
      this.inPaper = inPaper;
    }
  }

  private record Candidate(Recipe recipe, Method method, Design design) {
    String name() {
      return Keywords.of(recipe) + (method == Method.AUTO ? "" : ", " + Keywords.of(method));
    }
  }

  private final ExperimentContext context;
  private final DesignLimits limits;
  private final int samples;
  private final List<Plot> plots = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  private GateExperiments(ExperimentContext context, DesignLimits limits) {
    this.context = context;
    this.limits = limits;
    samples = context.size().pick(100, 2000, 2000);
  }

  static Outcome durations(ExperimentContext context) {
    String durations = context.size().pick("20ns:40ns:10ns", "20ns:110ns:5ns", "20ns:110ns:5ns");
    int seeds = context.size().pick(2, 3, 10);
    DesignLimits limits = DesignLimits.iterations(context.size().pick(150, 500, 3000));
    ProblemSpec spec =
        limits.appliedTo(
            DesignLimits.fromWideGuess(Examples.spec("toffoli-30").withOrder(0)), Method.AUTO);
    SweepPlan plan = SweepPlan.of(spec, SweepValues.durations(durations), List.of(0), seeds);
    SweepResult sweep =
        Sweep.run(
            plan, context.runs(), context.afresh(), context.withProgress("sweep"), state -> {});
    context.execution().checkCancelled();

    SweepRun best =
        Collections.max(sweep.best(), Comparator.comparingDouble(GateExperiments::fidelity));
    List<Row> rows = new ArrayList<>();
    rows.add(new Row("best fidelity", PAPER_BEST_FIDELITY, fidelity(best), ""));
    rows.add(new Row("its duration in ns", PAPER_BEST_DURATION, best.point().duration(), ""));
    for (SweepRun run : sweep.best()) {
      double duration = run.point().duration();
      double worst =
          sweep.finished().stream()
              .filter(other -> other.point().duration() == duration)
              .mapToDouble(GateExperiments::fidelity)
              .min()
              .orElseThrow();
      rows.add(
          new Row(
              "best fidelity at " + Unit.NS.format(duration),
              duration == PAPER_BEST_DURATION ? PAPER_BEST_FIDELITY : Comparison.NONE,
              fidelity(run),
              "worst seed " + Numbers.fixed(worst, 4)));
    }
    String setup =
        "Durations %s with %s seeds (paper: 20ns:110ns:5ns with 10), order 0, method auto. %s"
            .formatted(durations, seeds, limits.sentence());
    return new Outcome(
        new Figure(
            "Non-robust Toffoli gate",
            List.of(
                SweepPlot.of(sweep, SweepAxis.spanning(plan), List.of(), SweepError.NOMINAL)
                    .plot()),
            1),
        new Comparison(setup, rows));
  }

  static Outcome toffoli(ExperimentContext context) {
    GateExperiments study =
        new GateExperiments(
            context,
            context
                .size()
                .pick(
                    DesignLimits.iterations(150),
                    DesignLimits.seconds(15),
                    DesignLimits.seconds(300)));
    List<Recipe> recipes =
        List.of(Recipe.NON_ROBUST, Recipe.ORDER_1, Recipe.ORDER_2, Recipe.SAMPLED);
    for (String id : List.of("toffoli-30", "toffoli-80")) {
      boolean brief = id.equals("toffoli-30");
      List<Candidate> pulses = study.design(id, recipes);
      study.sample(
          id,
          brief ? "30 ns" : "80 ns",
          pulses,
          Distribution.NORMAL,
          brief ? TOFFOLI_30 : TOFFOLI_80);
    }
    return study.outcome("Toffoli gate");
  }

  static Outcome cccnot(ExperimentContext context) {
    GateExperiments study =
        new GateExperiments(
            context,
            context
                .size()
                .pick(
                    DesignLimits.iterations(50),
                    DesignLimits.seconds(30),
                    DesignLimits.seconds(1800)));
    String id = "cccnot-100";
    List<Candidate> pulses = study.design(id, List.of(Recipe.values()));
    study.sample(id, "normal errors", pulses, Distribution.NORMAL, CCCNOT_NORMAL);
    study.sample(id, "uniform errors", pulses, Distribution.UNIFORM, CCCNOT_UNIFORM);
    return study.outcome("CCCNOT gate in 100 ns");
  }

  /** The quick form leaves out decoherence, whose exact checks are slow, and halves the slices. */
  private ProblemSpec example(String id) {
    ProblemSpec spec = Examples.spec(id);
    return context.size() == Size.QUICK
        ? spec.withTables(Section.DECOHERENCE, List.of())
            .with(Keys.STEP, "1 ns")
            .with(Keys.SAMPLES, "16")
        : spec;
  }

  private List<Candidate> design(String id, List<Recipe> recipes) {
    List<Candidate> pulses = new ArrayList<>();
    for (Recipe recipe : recipes) {
      ProblemSpec spec =
          example(id).withOrder(recipe.order).with(Keys.OBJECTIVE, Keywords.of(recipe.objective));
      pulses.add(design(id, recipe, Method.AUTO, spec));
      if (context.size() == Size.FULL && recipe.inPaper != Method.AUTO) {
        ProblemSpec asInPaper = spec.with(Keys.GATE_STATES, "d+1");
        pulses.add(design(id, recipe, recipe.inPaper, asInPaper));
      }
    }
    return pulses;
  }

  private Candidate design(String id, Recipe recipe, Method method, ProblemSpec spec) {
    String name = String.join("-", id, Keywords.of(recipe), Keywords.of(method));
    // Non-robust gates from a wide guess come closest to the paper's.
    ProblemSpec guessed =
        spec.resolve().settings().order() == 0 ? DesignLimits.fromWideGuess(spec) : spec;
    return new Candidate(recipe, method, context.design(name, limits.appliedTo(guessed, method)));
  }

  /** Adds a plot of the pulses' CDFs on the same samples, and a row for each mean. */
  private void sample(
      String id,
      String label,
      List<Candidate> pulses,
      Distribution kind,
      Map<Recipe, Double> paper) {
    Problem problem = example(id).resolve();
    Sampling.Draw draw = new Sampling.Draw(samples, 1, Optional.of(kind));
    List<Named<ErrorDistribution>> curves = new ArrayList<>();
    for (Candidate pulse : pulses) {
      String name = label + ", " + pulse.name();
      ErrorDistribution errors =
          Sampling.run(
              problem,
              pulse.design().best().pulse(),
              draw,
              context.withProgress("sampling " + name));
      curves.add(new Named<>(pulse.name(), curves.size(), errors));
      rows.add(
          new Row(
              "mean error, " + name,
              paper.getOrDefault(pulse.recipe(), Comparison.NONE),
              errors.mean(),
              "± "
                  + Numbers.rounded(errors.standardError(), 1)
                  + "; "
                  + DesignLimits.ending(pulse.design())));
    }
    plots.add(ErrorPlots.cdf(curves).withTitle("Error distribution, " + label));
  }

  private Outcome outcome(String title) {
    String setup =
        "%s samples (paper: 2000)%s. Method auto unless another is named. %s"
            .formatted(
                samples,
                context.size() == Size.QUICK ? ", without decoherence, in slices of 1 ns" : "",
                limits.sentence());
    return new Outcome(Figure.sideBySide(title, plots), new Comparison(setup, rows));
  }

  private static double fidelity(SweepRun run) {
    return run.result().orElseThrow().fidelity();
  }
}
