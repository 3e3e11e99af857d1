package org.pulsewright.study.reproduce;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.LevelSet;
import org.pulsewright.analysis.map.MapAxis;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.design.run.Stop;
import org.pulsewright.design.search.Designer;
import org.pulsewright.figures.plots.ConvergencePlots;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.figures.plots.MapPlots;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Named;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings.Method;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.study.reproduce.Comparison.Row;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Numbers;

/** The paper's first example: the Hadamard transform on a chain, by each method from one seed. */
final class HadamardExperiments {
  static final int PAPER_QUBITS = 6;
  static final double PAPER_GOAL = 0.9925;
  private static final List<Method> METHODS = List.of(Method.ST_GRAPE, Method.GRAPE, Method.AUTO);
  private static final Map<Method, Double> PAPER_OBJECTIVE =
      Map.of(Method.ST_GRAPE, 0.9925, Method.GRAPE, 0.9930);
  private static final Map<Method, Double> PAPER_SECONDS_TO_GOAL =
      Map.of(Method.ST_GRAPE, 1614.8, Method.GRAPE, 3859.2);
  static final Map<Double, Double> PAPER_AREA_RATIO = Map.of(0.99, 4.17, 0.98, 4.28, 0.95, 3.93);

  /** Wide enough, at ±15 MHz, that a robust pulse's sets usually close. */
  private static final double MAP_RANGE = Unit.MHZ.toInternal(15);

  private static final int MAP_POINTS = 201;
  private static final int WARM_UP_ITERATIONS = 5;

  private HadamardExperiments() {}

  static Outcome learning(ExperimentContext context) {
    int qubits = context.size().pick(3, PAPER_QUBITS, PAPER_QUBITS);
    DesignLimits limits =
        context
            .size()
            .pick(
                DesignLimits.iterations(50),
                new DesignLimits(1000, 60),
                new DesignLimits(1000, 7200));
    ProblemSpec spec = chain(qubits);
    warmUp(context);
    List<Row> rows = new ArrayList<>();
    List<Named<List<HistoryPoint>>> curves = new ArrayList<>();
    Map<Method, Design> designs = new EnumMap<>(Method.class);
    for (Method method : METHODS) {
      String name = Keywords.of(method);
      Design design = context.designFromWhiteNoise(name, limits.appliedTo(spec, method));
      designs.put(method, design);
      curves.add(new Named<>(name, curves.size(), design.history()));
      double paper = PAPER_OBJECTIVE.getOrDefault(method, Comparison.NONE);
      rows.add(
          new Row(
              "final J, " + name, paper, design.best().objective(), DesignLimits.ending(design)));
      rows.add(timeToGoal(method, design));
    }
    Problem problem = spec.resolve();
    ProblemSpec auto = limits.appliedTo(spec, Method.AUTO);
    Named<FidelityMap> reference =
        map(
            context,
            problem,
            "non-robust",
            context.designFromWhiteNoise("non-robust", auto.withOrder(0)));
    List<Named<FidelityMap>> maps = new ArrayList<>(List.of(reference));
    for (Method method : List.of(Method.ST_GRAPE, Method.AUTO)) {
      Design design = Objects.requireNonNull(designs.get(method));
      Named<FidelityMap> map = map(context, problem, "order 1, " + Keywords.of(method), design);
      maps.add(map);
      rows.addAll(areaRatios(map, reference));
    }

    List<Plot> plots = new ArrayList<>();
    plots.add(againstLogTime(ConvergencePlots.objective(curves, ConvergencePlots.Against.TIME)));
    plots.addAll(MapPlots.compare(maps, MapPlots.Style.DEFAULT));
    String setup =
        "%s qubits (paper: %s). %s Maps span ±%s."
            .formatted(qubits, PAPER_QUBITS, limits.sentence(), Unit.MHZ.format(MAP_RANGE));
    return new Outcome(new Figure(spec.name(), plots, 2), new Comparison(setup, rows));
  }

  static Outcome scaling(ExperimentContext context) {
    int most = context.size().pick(3, PAPER_QUBITS, 8);
    DesignLimits limits =
        context
            .size()
            .pick(
                DesignLimits.iterations(15),
                new DesignLimits(200, 6),
                new DesignLimits(1000, 3600));
    List<Row> rows = new ArrayList<>();
    Map<Method, List<Design>> designs = new LinkedHashMap<>();
    warmUp(context);
    for (int count = 2; count <= most; count++) {
      Map<Method, Design> found = new EnumMap<>(Method.class);
      for (Method method : METHODS) {
        String name = Keywords.of(method);
        Design design =
            context.designFromWhiteNoise(
                count + "-" + name, limits.appliedTo(chain(count), method));
        found.put(method, design);
        designs.computeIfAbsent(method, key -> new ArrayList<>()).add(design);
        double paper =
            count == PAPER_QUBITS
                ? PAPER_OBJECTIVE.getOrDefault(method, Comparison.NONE)
                : Comparison.NONE;
        String quantity = "1 − J, " + count + " qubits, " + name;
        rows.add(new Row(quantity, 1 - paper, error(design), DesignLimits.ending(design)));
      }
      rows.add(
          speedUp(
              count,
              Objects.requireNonNull(found.get(Method.GRAPE)),
              Objects.requireNonNull(found.get(Method.ST_GRAPE))));
    }
    List<Plot> plots =
        List.of(
            byQubits("Final error", Axis.log("1 − J", ""), designs, HadamardExperiments::error),
            byQubits("Time to the end", Axis.log("Time", "s"), designs, Design::seconds),
            byQubits(
                "Time per iteration",
                Axis.log("Time", "s"),
                designs,
                HadamardExperiments::secondsPerIteration));
    String setup = "2 to " + most + " qubits (paper: 2 to 8). " + limits.sentence();
    return new Outcome(
        Figure.sideBySide("Hadamard transform against the number of qubits", plots),
        new Comparison(setup, rows));
  }

  /** Lets the JIT compile each method on a small problem, or the first one timed would pay. */
  private static void warmUp(ExperimentContext context) {
    context.status().accept("warming up");
    for (Method method : METHODS) {
      Problem problem =
          DesignLimits.iterations(WARM_UP_ITERATIONS).appliedTo(chain(3), method).resolve();
      Designer.run(problem, InitialGuess.RANDOM, context.execution(), snapshot -> {});
    }
  }

  static ProblemSpec chain(int qubits) {
    return Examples.spec("hadamard-6")
        .with(Keys.TITLE, "Hadamard transform on " + qubits + " qubits")
        .with(Keys.SITE_COUNT, String.valueOf(qubits));
  }

  private static Row timeToGoal(Method method, Design design) {
    OptionalDouble seconds =
        design.history().stream()
            .filter(point -> point.exact().orElse(0) >= PAPER_GOAL)
            .mapToDouble(HistoryPoint::seconds)
            .findFirst();
    return new Row(
        "seconds to J = " + PAPER_GOAL + ", " + Keywords.of(method),
        PAPER_SECONDS_TO_GOAL.getOrDefault(method, Comparison.NONE),
        seconds.orElse(Comparison.NONE),
        seconds.isPresent() ? "at the first exact check above it" : "not reached");
  }

  static Named<FidelityMap> map(
      ExperimentContext context, Problem problem, String name, Design design) {
    MapRegion region =
        new MapRegion(
            new MapAxis(0, -MAP_RANGE, MAP_RANGE, MAP_POINTS),
            Optional.of(new MapAxis(1, -MAP_RANGE, MAP_RANGE, MAP_POINTS)),
            List.of(0.0, 0.0));
    ExecutionContext execution = context.withProgress("map of " + name);
    return new Named<>(name, 0, Mapping.exact(problem, design.best().pulse(), region, execution));
  }

  private static List<Row> areaRatios(Named<FidelityMap> map, Named<FidelityMap> reference) {
    return LevelSet.DEFAULT_LEVELS.stream()
        .map(level -> areaRatio(map, reference.value(), level))
        .toList();
  }

  private static Row areaRatio(Named<FidelityMap> map, FidelityMap reference, double level) {
    LevelSet robust = map.value().levelSet(level);
    LevelSet plain = reference.levelSet(level);
    return new Row(
        "area ratio at " + level + ", " + map.name(),
        PAPER_AREA_RATIO.getOrDefault(level, Comparison.NONE),
        plain.area() > 0 ? robust.area() / plain.area() : Comparison.NONE,
        MapPlots.area(map.value(), robust) + " against " + MapPlots.area(reference, plain));
  }

  /** The methods differ in speed by orders of magnitude. */
  private static Plot againstLogTime(Plot plot) {
    return new Plot(plot.title(), plot.note(), Axis.log("Time", "s"), plot.subplots());
  }

  /** A ratio of whole times says nothing if a clock ended either run. */
  private static Row speedUp(int qubits, Design grape, Design split) {
    boolean cut = grape.stop() == Stop.TIME || split.stop() == Stop.TIME;
    return new Row(
        "time of grape over st-grape, " + qubits + " qubits",
        qubits == PAPER_QUBITS ? 4689.2 / 1614.8 : Comparison.NONE,
        cut ? Comparison.NONE : grape.seconds() / split.seconds(),
        "%s per iteration; paper: %s"
            .formatted(
                Numbers.rounded(secondsPerIteration(grape) / secondsPerIteration(split), 3),
                qubits < 5 ? "below 1" : qubits == 5 ? "above 1" : "above 2"));
  }

  private static double error(Design design) {
    return ErrorPlots.onLogAxis(1 - design.best().objective());
  }

  private static double secondsPerIteration(Design design) {
    return design.seconds() / Math.max(1, design.iterations());
  }

  private static Plot byQubits(
      String title, Axis y, Map<Method, List<Design>> designs, ToDoubleFunction<Design> value) {
    Map<String, double[]> curves = new LinkedHashMap<>();
    designs.forEach(
        (method, runs) ->
            curves.put(Keywords.of(method), runs.stream().mapToDouble(value).toArray()));
    return QubitPlot.of(title, y, curves);
  }
}
