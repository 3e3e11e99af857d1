package org.pulsewright.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.analysis.map.FidelityMap;
import org.pulsewright.analysis.map.LevelSet;
import org.pulsewright.analysis.map.MapAxis;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.analysis.map.Mapping;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.figures.plots.MapPlots;
import org.pulsewright.figures.plots.MapUnits;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.model.DisplayUnits;
import org.pulsewright.model.Noise;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "map",
    description = "Map the fidelity over one or two uncertainties, to within 1e-5.",
    footer = {
      "Examples:",
      "  pulsewright map run --x eps1 --y eps2 --range 10MHz --out map.csv",
      "  pulsewright map run --x-range 5MHz --y-range 10%% --log --plot map.png"
    })
final class MapCommand extends Subcommand {
  private static final int MOST_POINTS = 2001;
  private static final int MOST_CURVE_POINTS = 1_000_001;

  @Mixin private PulseArguments in = new PulseArguments();

  @Option(
      names = "--x",
      paramLabel = "NAME",
      description = "The uncertainty along x (default: the first). Without --y it gives a curve.")
  private @Nullable String x;

  @Option(
      names = "--y",
      paramLabel = "NAME",
      description = "The uncertainty along y (default: the second).")
  private @Nullable String y;

  @Option(
      names = "--range",
      paramLabel = "R",
      description = "Both axes span -R to R, or FROM:TO (default: five sigma).")
  private @Nullable String range;

  @Option(names = "--x-range", paramLabel = "R", description = "The range of x alone.")
  private @Nullable String xRange;

  @Option(names = "--y-range", paramLabel = "R", description = "The range of y alone.")
  private @Nullable String yRange;

  @Option(names = "--points", paramLabel = "N", description = "Points per axis (default: 101).")
  private String points = String.valueOf(MapRegion.DEFAULT_POINTS);

  @Option(
      names = "--levels",
      paramLabel = "F,F,...",
      description = "The fidelities whose areas are measured (default: 0.99,0.98,0.95).")
  private @Nullable String levels;

  @Mixin private OffsetOptions at = new OffsetOptions();

  @Option(names = "--log", description = "Draw the infidelity on a log scale.")
  private boolean log;

  @Mixin private AnalysisOutput output = new AnalysisOutput();

  /** An axis with the unit that its range was given in. */
  private record TypedAxis(MapAxis axis, Unit unit) {}

  @Override
  void run() {
    Problem problem = in.problem();
    warnOf(in.file());
    JobSize.requireFits(problem);
    List<TypedAxis> axes = axes(problem);
    MapRegion region = region(problem, axes);
    MapPlots.Style style = new MapPlots.Style(log, option("--levels", this::levels));
    Pulse pulse = in.pulse();
    output.check();
    PulseLimits.broken(problem, pulse).forEach(this::warn);

    FidelityMap map = Mapping.exact(problem, pulse, region, execution("Map"));
    MapUnits units = new MapUnits(axes.stream().map(TypedAxis::unit).toList());
    Summary summary = new Summary();
    summary.line("Fidelity", Numbers.fixed(map.min(), 5) + " to " + Numbers.fixed(map.max(), 5));
    Map<String, Double> areas = new LinkedHashMap<>();
    Map<String, Boolean> clipped = new LinkedHashMap<>();
    for (double level : style.levels()) {
      LevelSet set = map.levelSet(level);
      areas.put(Numbers.exact(level), units.area(set));
      clipped.put(Numbers.exact(level), set.clipped());
      String remark = set.clipped() ? "  (runs off the grid: widen the range)" : "";
      summary.line("F ≥ " + Numbers.exact(level), units.areaText(set) + remark);
    }
    String runs = Spelling.count(map.simulations(), "exact run");
    String check = ", interpolated; off by " + Numbers.rounded(map.error(), 1) + " where checked";
    summary.line("Method", runs + (map.error() > 0 ? check : ""));
    if (!problem.noises().isEmpty()) {
      summary.line("Noise", "left out of the map; sample includes it");
    }
    output.write(() -> units.csv(map), () -> Figure.of(MapPlots.map(map, style)), summary);

    Map<String, Object> json = new LinkedHashMap<>();
    json.put("areas", areas);
    json.put("area_unit", units.areaUnit());
    json.put("runs_off_grid", clipped);
    json.put("min_fidelity", map.min());
    json.put("max_fidelity", map.max());
    json.put("interpolation_error", map.error());
    json.put("simulations", map.simulations());
    json.put("noise_left_out", problem.noises().stream().map(Noise::name).toList());
    report(json, summary.text());
  }

  private List<TypedAxis> axes(Problem problem) {
    int count = problem.uncertainties().size();
    if (count == 0) {
      throw new InputException(
          "A map needs an uncertainty, but the problem has none. Add an [[uncertainty]] table.");
    }
    int alongY = indexOf("--y", y, x == null && count > 1 ? 1 : -1, problem);
    int alongX = indexOf("--x", x, alongY == 0 && count > 1 ? 1 : 0, problem);
    if (alongX == alongY) {
      throw new InputException(
          "--x and --y must differ, but both are %s. Leave out --y for a curve."
              .formatted(Spelling.quote(problem.uncertainties().get(alongX).name())));
    }
    if (alongY < 0 && yRange != null) {
      throw new InputException("--y-range: This map is a curve, with no uncertainty along y.");
    }
    int most = alongY < 0 ? MOST_CURVE_POINTS : MOST_POINTS;
    int steps = option("--points", () -> (int) Numbers.parseWhole(points, 2, most));
    TypedAxis first = axis(problem, alongX, steps, "--x-range", xRange);
    return alongY < 0
        ? List.of(first)
        : List.of(first, axis(problem, alongY, steps, "--y-range", yRange));
  }

  private static int indexOf(String flag, @Nullable String name, int otherwise, Problem problem) {
    return name == null ? otherwise : option(flag, () -> OffsetOptions.indexOf(name, problem));
  }

  private TypedAxis axis(Problem problem, int index, int steps, String flag, @Nullable String own) {
    Uncertainty uncertainty = problem.uncertainties().get(index);
    String text = own == null ? range : own;
    if (text == null) {
      return new TypedAxis(MapAxis.around(problem, index, steps), DisplayUnits.of(uncertainty));
    }
    String place =
        own == null ? "--range for " + uncertainty.name() + " (or use " + flag + ")" : flag;
    return option(place, () -> parseRange(text, Unit.Kind.of(uncertainty), index, steps));
  }

  private static TypedAxis parseRange(String text, Unit.Kind kind, int index, int steps) {
    String[] ends = text.replace("±", "").split(":", 2);
    String last = ends[ends.length - 1];
    double max = ends.length == 1 ? kind.parsePositive(last) : kind.parse(last);
    double min = ends.length == 1 ? -max : kind.parse(ends[0]);
    if (min >= max) {
      throw new InputException("A range must rise, but is " + Spelling.quote(text) + ".");
    }
    Unit unit =
        kind == Unit.Kind.PLAIN
            ? Unit.ONE
            : Unit.parse(Spelling.plain(last).replaceFirst(".*[\\d.]", ""), kind);
    return new TypedAxis(new MapAxis(index, min, max, steps), unit);
  }

  private MapRegion region(Problem problem, List<TypedAxis> axes) {
    double[] rest = at.point(problem);
    for (TypedAxis typed : axes) {
      int index = typed.axis().uncertainty();
      if (rest[index] != 0) {
        throw new InputException(
            "--at: %s is an axis of the map, so it cannot be held at one value."
                .formatted(Spelling.quote(problem.uncertainties().get(index).name())));
      }
    }
    Optional<MapAxis> second = axes.stream().skip(1).map(TypedAxis::axis).findFirst();
    return new MapRegion(axes.get(0).axis(), second, Arrays.stream(rest).boxed().toList());
  }

  private List<Double> levels() {
    if (levels == null) {
      return LevelSet.DEFAULT_LEVELS;
    }
    List<Double> parsed = Stream.of(levels.split(",", -1)).map(Numbers::parse).distinct().toList();
    if (parsed.stream().anyMatch(level -> level <= 0 || level >= 1)) {
      throw new InputException(
          "Each level must lie between 0 and 1, but found " + Spelling.quote(levels) + ".");
    }
    return parsed;
  }
}
