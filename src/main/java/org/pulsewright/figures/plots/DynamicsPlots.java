package org.pulsewright.figures.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.analysis.trajectory.KetNames;
import org.pulsewright.analysis.trajectory.TermSizes;
import org.pulsewright.analysis.trajectory.Trajectory;
import org.pulsewright.analysis.trajectory.WignerFunction;
import org.pulsewright.dynamics.robustness.TaylorIndices;
import org.pulsewright.figures.render.Palette;
import org.pulsewright.figures.render.Scale;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.ColourMap;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.model.Unit;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Numbers;

/** Plots of what happens during a pulse. */
public final class DynamicsPlots {
  /** Up to this many sites every basis state gets a curve; above, every site does. */
  private static final int MOST_SITES_BY_STATE = 3;

  /** As many curves as there are colours. */
  private static final int MOST_CURVES = 8;

  /** A state or level whose population stays below this is not worth showing. */
  private static final double UNPOPULATED = 1e-3;

  /** The most cells along each side of the heat map of levels. */
  private static final int LEVEL_CELLS = 250;

  private static final int WIGNER_POINTS = 81;

  /** The square of a Wigner function holds the levels whose population ever passes this. */
  private static final double WIGNER_POPULATION = 0.05;

  /** In α, the Wigner function of level n is negligible this far beyond √n. */
  private static final double WIGNER_MARGIN = 1.2;

  private static final Axis POPULATION = Axis.linear("Population", "").between(-0.03, 1.03);

  private DynamicsPlots() {}

  /**
   * Populations over time. Below them, where they apply: the leakage above level 1, what is lost,
   * and the target's observable.
   */
  public static Plot populations(Problem problem, Trajectory trajectory) {
    Sites sites = problem.sites();
    double[] times = inDisplayUnits(problem, trajectory.times());
    boolean qubits = usesQubitLevelsOnly(problem);
    List<Plot.Subplot> subplots = new ArrayList<>();
    List<Mark> curves = new ArrayList<>();
    if (qubits && sites.count() > MOST_SITES_BY_STATE) {
      for (int site : sites.all()) {
        curves.add(
            Series.line("|1⟩ of site " + (site + 1), site, times, trajectory.population(site, 1)));
      }
    } else {
      for (int index : qubits ? qubitStates(sites) : mostPopulated(sites, trajectory)) {
        String name = KetNames.ket(KetNames.of(index, sites));
        curves.add(Series.line(name, curves.size(), times, trajectory.population(index)));
      }
    }
    subplots.add(new Plot.Subplot(POPULATION, curves));
    if (qubits && sites.dimension() > 1 << sites.count()) {
      subplots.add(percentages("Leakage", times, trajectory.leakage()));
    }
    if (problem.jumps().stream().anyMatch(Jump::lost)) {
      subplots.add(percentages("Lost", times, trajectory.lost()));
    }
    trajectory
        .expectation()
        .ifPresent(values -> subplots.add(grey(Axis.linear("⟨O⟩", ""), times, values)));
    return withEnd(
        problem,
        new Plot("Populations", omissions(problem, trajectory), timeAxis(problem), subplots));
  }

  /** The populations of a site's levels over time: a curve each, or a heat map of many. */
  public static Plot levels(Problem problem, Trajectory trajectory, int site) {
    int levels = problem.sites().levels(site);
    double[] times = inDisplayUnits(problem, trajectory.times());
    double[][] byLevel = new double[levels][];
    Arrays.setAll(byLevel, level -> trajectory.population(site, level));
    String top = Numbers.rounded(100 * peak(byLevel[levels - 1]), 2);
    String note =
        ("The top level reaches " + top + " %. " + omissions(problem, trajectory)).strip();
    String title = "Levels of site " + (site + 1);
    if (levels <= MOST_CURVES) {
      List<Series> curves =
          IntStream.range(0, levels)
              .mapToObj(
                  level -> Series.line(KetNames.ket("" + level), level, times, byLevel[level]))
              .toList();
      return withEnd(problem, Plot.of(title, timeAxis(problem), POPULATION, curves).withNote(note));
    }
    // Heat maps are interpolated, so each level takes several rows to stay a sharp band.
    int rowsPerLevel = LEVEL_CELLS / levels / 2 + 1;
    double[] heights = steps(-0.5, levels - 0.5, rowsPerLevel * levels);
    double[] columns = steps(0, problem.endTime(), Math.min(LEVEL_CELLS, times.length));
    double[][] values = new double[columns.length][heights.length];
    for (int column = 0; column < columns.length; column++) {
      int frame = trajectory.frameAt(columns[column]);
      Arrays.setAll(values[column], row -> byLevel[row / rowsPerLevel][frame]);
    }
    Axis scale = Axis.log("Population", "").between(UNPOPULATED, 1);
    Mark map =
        new Mark.HeatMap(
            inDisplayUnits(problem, columns),
            heights,
            values,
            scale,
            ColourMap.RISING,
            Mark.HeatMap.Layout.SMOOTH);
    Axis level = Axis.linear("Level", "").between(-0.5, levels - 0.5);
    return withEnd(problem, Plot.of(title, timeAxis(problem), level, List.of(map)).withNote(note));
  }

  /** A site's Wigner function at a frame, over a square that holds it throughout the pulse. */
  public static Plot wigner(Problem problem, Trajectory trajectory, int site, int frame) {
    int highest =
        IntStream.range(0, problem.sites().levels(site))
            .filter(level -> peak(trajectory.population(site, level)) > WIGNER_POPULATION)
            .max()
            .orElse(0);
    double reach = Math.sqrt(Math.max(1, highest)) + WIGNER_MARGIN;
    double[] alphas = steps(-reach, reach, WIGNER_POINTS);
    WignerFunction wigner = new WignerFunction(trajectory.density(site, frame));
    double[][] values = new double[WIGNER_POINTS][];
    Arrays.setAll(values, i -> Arrays.stream(alphas).map(im -> wigner.at(alphas[i], im)).toArray());
    Axis scale = Axis.linear("W", "").between(-WignerFunction.BOUND, WignerFunction.BOUND);
    return Plot.of(
        "Wigner function of site %d at %s"
            .formatted(site + 1, Unit.Kind.TIME.format(trajectory.times()[frame])),
        Axis.linear("Re α", "").between(-reach, reach),
        Axis.linear("Im α", "").between(-reach, reach),
        List.of(
            new Mark.HeatMap(
                alphas, alphas, values, scale, ColourMap.DIVERGING, Mark.HeatMap.Layout.SQUARE)));
  }

  /** The size of each Taylor term over time. Its dash tells its order. */
  public static Plot terms(Problem problem, TermSizes sizes) {
    TaylorIndices terms = sizes.terms();
    double[] times = inDisplayUnits(problem, sizes.times());
    boolean crowded = terms.count() - 1 > MOST_CURVES;
    List<Series> curves = new ArrayList<>();
    for (int term = 1; term < terms.count(); term++) {
      int degree = terms.degree(term);
      boolean grouped = crowded && degree > 1;
      String name = grouped ? "order " + degree : termName(problem, terms.powers(term));
      Series curve =
          Series.line(name, grouped ? Palette.NEUTRAL : term - 1, times, sizes.size(term));
      curves.add(curve.dashed(Series.Dash.number(degree - 1)));
    }
    return withEnd(
        problem, Plot.of("Taylor terms", timeAxis(problem), Axis.linear("Size at 1σ", ""), curves));
  }

  /** Whether the target starts and ends within levels 0 and 1 of every site. */
  private static boolean usesQubitLevelsOnly(Problem problem) {
    Sites sites = problem.sites();
    Target target = problem.target();
    if (target instanceof Target.Gate || sites.dimension() == 1 << sites.count()) {
      return true;
    }
    return target instanceof Target.Isometry isometry
        && Stream.of(isometry.inputs(sites), isometry.outputs(sites))
            .allMatch(kets -> weight(kets, qubitStates(sites)) > 0.9 * kets.columns());
  }

  private static double weight(Matrix kets, List<Integer> rows) {
    double sum = 0;
    for (int row : rows) {
      for (int ket = 0; ket < kets.columns(); ket++) {
        sum += Math.pow(kets.abs(row, ket), 2);
      }
    }
    return sum;
  }

  private static List<Integer> qubitStates(Sites sites) {
    return IntStream.range(0, 1 << sites.count()).mapToObj(sites::computationalIndex).toList();
  }

  /**
   * The product states with the largest populations at the ends of the pulse, and then within it.
   */
  private static List<Integer> mostPopulated(Sites sites, Trajectory trajectory) {
    double[] ranks = new double[sites.dimension()];
    Arrays.setAll(
        ranks,
        index -> {
          double[] population = trajectory.population(index);
          return peak(population) + population[0] + population[population.length - 1];
        });
    return IntStream.range(0, ranks.length)
        .filter(index -> ranks[index] > UNPOPULATED)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -ranks[index]))
        .limit(MOST_CURVES)
        .sorted()
        .toList();
  }

  private static double peak(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  private static double[] steps(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  private static Plot.Subplot percentages(String name, double[] times, double[] fractions) {
    return grey(
        Axis.linear(name, "%"),
        times,
        DoubleStream.of(fractions).map(Unit.PERCENT::fromInternal).toArray());
  }

  private static Plot.Subplot grey(Axis y, double[] times, double[] values) {
    return new Plot.Subplot(y, List.of(Series.line("", Palette.NEUTRAL, times, values)));
  }

  private static String omissions(Problem problem, Trajectory trajectory) {
    return ((trajectory.omitsDecoherence() ? "Without decoherence. " : "")
            + (problem.noises().isEmpty() ? "" : "Without the noise."))
        .strip();
  }

  private static String termName(Problem problem, List<Integer> powers) {
    List<String> factors = new ArrayList<>();
    for (int j = 0; j < powers.size(); j++) {
      if (powers.get(j) > 0) {
        factors.add(
            problem.uncertainties().get(j).name()
                + (powers.get(j) > 1 ? Scale.superscript(powers.get(j)) : ""));
      }
    }
    return String.join("·", factors);
  }

  private static Plot withEnd(Problem problem, Plot plot) {
    return RunPlots.withEnds(plot, List.of(problem), DisplayUnits.of(problem).time());
  }

  private static Axis timeAxis(Problem problem) {
    Unit unit = DisplayUnits.of(problem).time();
    return Axis.linear("Time", unit.symbol()).between(0, unit.fromInternal(problem.endTime()));
  }

  private static double[] inDisplayUnits(Problem problem, double[] times) {
    return DoubleStream.of(times).map(DisplayUnits.of(problem).time()::fromInternal).toArray();
  }
}
