package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pulsewright.analysis.trajectory.TermSizes;
import org.pulsewright.analysis.trajectory.Trajectory;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Unit;

/** Plots of what happens during a pulse. */
public final class DynamicsPlots {
  /** Up to this many sites every basis state gets a curve; above, every site does. */
  private static final int MOST_SITES_BY_STATE = 3;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int MOST_NAMED_TERMS = 8;

  private DynamicsPlots() {}

  /** Populations over time, and below them the leakage where a site has a third level. */
  public static Plot populations(Problem problem, Trajectory trajectory) {
    int sites = problem.sites().count();
    double[] times = inDisplayUnits(problem, trajectory.times());
    List<Mark> curves = new ArrayList<>();
    boolean byState = sites <= MOST_SITES_BY_STATE;
    for (int i = 0; i < (byState ? 1 << sites : sites); i++) {
      curves.add(
          byState
              ? Series.line(ket(i, sites), i, times, trajectory.population(i))
              : Series.line("qubit " + (i + 1), i, times, trajectory.excitation(i)));
    }
    Axis population = Axis.linear(byState ? "Population" : "Population of |1⟩", "");
    List<Plot.Subplot> subplots = new ArrayList<>();
    subplots.add(new Plot.Subplot(population.between(-0.03, 1.03), curves));
    if (problem.sites().dimension() > 1 << sites) {
      double[] percent =
          DoubleStream.of(trajectory.leakage()).map(Unit.PERCENT::fromInternal).toArray();
      Series leakage = Series.line("leakage", Palette.NEUTRAL, times, percent);
      subplots.add(new Plot.Subplot(Axis.linear("Leakage", "%"), List.of(leakage)));
    }
    String note = trajectory.omitsDecoherence() ? "without decoherence" : "";
    return new Plot("Populations", note, timeAxis(problem), subplots);
  }

  /** The size of each Taylor term over time. Its dash tells its order. */
  public static Plot terms(Problem problem, TermSizes sizes) {
    TaylorIndices terms = sizes.terms();
    double[] times = inDisplayUnits(problem, sizes.times());
    boolean crowded = terms.count() - 1 > MOST_NAMED_TERMS;
    List<Series> curves = new ArrayList<>();
    for (int term = 1; term < terms.count(); term++) {
      int degree = terms.degree(term);
      boolean grouped = crowded && degree > 1;
      String name = grouped ? "order " + degree : termName(problem, terms.powers(term));
      Series curve =
          Series.line(name, grouped ? Palette.NEUTRAL : term - 1, times, sizes.size(term));
      curves.add(curve.dashed(Series.Dash.number(degree - 1)));
    }
    return Plot.of("Taylor terms", timeAxis(problem), Axis.linear("Size at 1σ", ""), curves);
  }

  /** A basis state as users read it, such as |01⟩. */
  public static String ket(int bits, int sites) {
    return "|" + digits(bits, sites) + "⟩";
  }

  /** A basis state as users type it, such as 01. */
  public static String digits(int bits, int sites) {
    return Integer.toBinaryString((1 << sites) | bits).substring(1);
  }

  private static String termName(Problem problem, List<Integer> powers) {
    List<String> factors = new ArrayList<>();
    for (int j = 0; j < powers.size(); j++) {
      if (powers.get(j) > 0) {
        factors.add(problem.uncertainties().get(j).name() + exponent(powers.get(j)));
      }
    }
    return String.join("·", factors);
  }

  private static String exponent(int power) {
    StringBuilder raised = new StringBuilder();
    for (int rest = power; power > 1 && rest > 0; rest /= 10) {
      raised.insert(0, SUPERSCRIPTS.charAt(rest % 10));
    }
    return raised.toString();
  }

  private static Axis timeAxis(Problem problem) {
    Unit unit = DisplayUnits.of(problem).time();
    return Axis.linear("Time", unit.symbol())
        .between(0, unit.fromInternal(problem.grid().duration()));
  }

  private static double[] inDisplayUnits(Problem problem, double[] times) {
    return DoubleStream.of(times).map(DisplayUnits.of(problem).time()::fromInternal).toArray();
  }
}
