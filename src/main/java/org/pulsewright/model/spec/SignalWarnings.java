package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.Input;
import org.pulsewright.model.Problem;
import org.pulsewright.model.SignalRange;
import org.pulsewright.model.StepResponse;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Unit;
import org.pulsewright.model.VaryingDrift;
import org.pulsewright.numerics.expression.Expression;
import org.pulsewright.numerics.expression.SampledBox;
import org.pulsewright.text.Spelling;

/** Finds lines and uncertain parameters that are valid but probably not what was meant. */
final class SignalWarnings {
  /** A line has not rung down while more than this share of its peak is still to come. */
  private static final double MOST_TO_COME = 0.15;

  /** The settling time that is suggested leaves this share. */
  private static final double SETTLED = 0.02;

  /** A few thousand samples of a normal error reach about this far. */
  private static final double SAMPLED_SIGMAS = 4;

  private static final int POINTS = 1024;

  private SignalWarnings() {}

  /** Nothing for a problem that has faults. */
  static List<Fault> of(ProblemSpec spec) {
    List<Place> uncertain =
        Stream.of(Section.UNCERTAINTY, Section.NOISE)
            .flatMap(
                section ->
                    IntStream.range(0, spec.tables(section).size())
                        .mapToObj(index -> new Place(section, index, Keys.PARAMETER)))
            .filter(place -> !spec.get(place).isBlank())
            .toList();
    if (uncertain.isEmpty() && spec.tables(Section.LINE).isEmpty()) {
      return List.of();
    }
    List<Fault> warnings = new ArrayList<>();
    Lenient.read(spec::resolve)
        .ifPresent(
            problem -> {
              for (int index = 0; index < problem.lines().size(); index++) {
                Place place = new Place(Section.LINE, index, Keys.LINE_CONTROLS).table();
                stillRinging(problem, problem.lines().get(index).response())
                    .ifPresent(message -> warnings.add(new Fault(place, message)));
              }
              for (Place place : uncertain) {
                tooWide(spec.get(place.beside(Keys.NAME)).strip(), problem)
                    .ifPresent(
                        message -> warnings.add(new Fault(place.beside(Keys.SIGMA), message)));
                String name = spec.get(place).strip();
                if (!isUsed(new Input.Shift(name), problem)) {
                  warnings.add(
                      new Fault(
                          place,
                          "No strength or response uses %s, so this error has no effect. Everything else keeps a parameter's nominal value."
                              .formatted(Spelling.quote(name))));
                }
              }
            });
    return warnings;
  }

  /** Whether samples of an error would take a strength or a response out of its domain. */
  private static Optional<String> tooWide(String name, Problem problem) {
    for (Uncertainty each : problem.errorCouplings()) {
      if (each instanceof Uncertainty.Parameter error && error.name().equals(name)) {
        double sigmas =
            error.distribution() == Uncertainty.Distribution.UNIFORM
                ? Math.sqrt(3)
                : SAMPLED_SIGMAS;
        double reach = sigmas * error.sigma();
        if (leavesDomain(new Input.Shift(error.parameter()), reach, problem)) {
          return Optional.of(
              "Samples move %s by up to %s, where a strength or a response has no finite value, as with a time constant below zero. Lower sigma, or make the distribution uniform."
                  .formatted(error.parameter(), error.kind().format(reach)));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean leavesDomain(Input shift, double reach, Problem problem) {
    SignalRange signals = new SignalRange(problem);
    for (VaryingDrift drift : problem.varyingDrifts()) {
      Map<Expression.Variable, SampledBox.Range> ranges = signals.ranges();
      ranges.put(shift, new SampledBox.Range(-reach, reach));
      ranges.keySet().retainAll(drift.strength().variables());
      if (ranges.containsKey(shift)
          && new SampledBox(ranges, POINTS).singularPoint(drift.strength()).isPresent()) {
        return true;
      }
    }
    return DoubleStream.of(-reach, reach)
        .anyMatch(
            moved ->
                problem.lines().stream()
                    .anyMatch(
                        line ->
                            line.response()
                                .runsAway(
                                    problem.endTime(), input -> input.equals(shift) ? moved : 0)));
  }

  private static boolean isUsed(Input shift, Problem problem) {
    return problem.varyingDrifts().stream().anyMatch(drift -> drift.strength().uses(shift))
        || problem.lines().stream().anyMatch(line -> line.response().shifts().contains(shift));
  }

  /**
   * Compares the response to the pulse's last step, from when the target is judged, with the last
   * value that the problem knows. Half a slice is forgiven, so a line much faster than the slices
   * needs no settling time.
   */
  private static Optional<String> stillRinging(Problem problem, StepResponse response) {
    double peak = response.peak(problem.endTime());
    if (peak == 0) {
      return Optional.of(
          "This line delivers nothing within the %s until the target is judged. Check its response, or lengthen [pulse] settle."
              .formatted(Unit.Kind.TIME.format(problem.endTime())));
    }
    double from = problem.settle() + problem.grid().step() / 2;
    double[] times =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(k -> from + (problem.endTime() - from) * Math.pow((double) k / POINTS, 2))
            .toArray();
    double[] re = response.at(times, false, shift -> 0);
    double[] im = response.at(times, true, shift -> 0);
    double most = 0;
    double settled = from;
    for (int k = 0; k < POINTS; k++) {
      double toCome = Math.hypot(re[k] - re[POINTS], im[k] - im[POINTS]) / peak;
      most = Math.max(most, toCome);
      settled = toCome > SETTLED ? times[k + 1] : settled;
    }
    if (most <= MOST_TO_COME) {
      return Optional.empty();
    }
    // A response that still moves near the end gives no hint of when it stops.
    String enough =
        settled < (from + problem.endTime()) / 2
            ? " to about " + Unit.suiting(Unit.Kind.TIME, settled).format(settled, 2)
            : "";
    return Optional.of(
        "This line has not rung down when the target is judged: %s of a step is still to come, and would act on the system afterwards. Raise [pulse] settle%s."
            .formatted(Unit.PERCENT.format(most, 2), enough));
  }
}
