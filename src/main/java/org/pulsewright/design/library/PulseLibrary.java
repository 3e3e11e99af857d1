package org.pulsewright.design.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.analysis.PulseLimits;
import org.pulsewright.model.Input;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.VaryingDrift;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Fits library pulses to problems. A pulse fills the whole duration, and ignores the drift. */
public final class PulseLibrary {
  /** Segments fit a grid when their Rabi frequencies agree to this fraction. */
  private static final double EVEN = 0.005;

  /** A longer duration is sought up to this many slices. */
  private static final int MOST_SLICES = 1 << 16;

  /** An even grid is sought within this many slices of the shortest playable one. */
  private static final int SEARCH_WIDTH = 2000;

  private final Problem problem;
  private final Recipe recipe;
  private final int segments;

  private PulseLibrary(Problem problem, Recipe recipe) {
    this.problem = problem;
    this.recipe = recipe;
    this.segments = recipe.segments().size();
  }

  /** The sites that the problem's controls can rotate. */
  public static List<Integer> drivenSites(Problem problem) {
    return problem.sites().all().stream()
        .filter(site -> QubitDrive.of(problem, site).isPresent())
        .toList();
  }

  /** Why a problem has no {@link #drivenSites}, for users. */
  public static String whyUndriven(Problem problem) {
    Map<String, List<String>> unfit = new LinkedHashMap<>();
    for (int control = 0; control < problem.controls().size(); control++) {
      String name = problem.controls().get(control).name();
      QubitDrive.obstacle(problem, control)
          .ifPresent(why -> unfit.computeIfAbsent(why, missing -> new ArrayList<>()).add(name));
    }
    return "No control rotates a single qubit. "
        + (unfit.isEmpty()
            ? "Add an X and a Y control."
            : unfit.entrySet().stream()
                .map(
                    each ->
                        "Library pulses cannot use a control that %s: %s."
                            .formatted(each.getKey(), Spelling.listed(each.getValue())))
                .collect(Collectors.joining(" ")));
  }

  /**
   * Lays a recipe on the problem's grid.
   *
   * @throws InputException where the controls cannot play it in any duration
   */
  public static FittedPulse fit(Problem problem, Recipe recipe) {
    return new PulseLibrary(problem, recipe).fit();
  }

  private FittedPulse fit() {
    int slices = problem.grid().slices();
    if (slices < segments) {
      String note =
          "%s has %d segments, and the grid has only %d %s."
              .formatted(
                  recipe.shape().title(), segments, slices, slices == 1 ? "slice" : "slices");
      return misfit(Optional.empty(), false, List.of(note));
    }
    Synthesis synthesis = new Synthesis(problem, recipe);
    Pulse pulse = synthesis.pulse();
    List<String> notes = new ArrayList<>(PulseLimits.broken(problem, pulse));
    boolean playable = notes.isEmpty();
    if (synthesis.unevenness() > EVEN) {
      notes.add(
          "The segments do not end on slice edges. Their angles are exact, but their amplitudes differ by up to %s %%."
              .formatted(Numbers.rounded(Unit.PERCENT.fromInternal(synthesis.unevenness()), 2)));
    }
    return notes.isEmpty()
        ? new FittedPulse(Optional.of(pulse), true, remarks(), Optional.empty())
        : misfit(Optional.of(pulse), playable, notes);
  }

  /** What the pulse ignores, although it fits. */
  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (recipe.shape() == PulseShape.DRAG
        && recipe.sites().stream().allMatch(site -> Synthesis.anharmonicity(problem, site) == 0)) {
      remarks.add("With no anharmonic third level, DRAG is a plain Gaussian.");
    }
    if (problem.constantDrift().terms().stream().anyMatch(term -> term.sites().size() > 1)) {
      remarks.add("The couplings act during the pulse, which is made for a qubit on its own.");
    }
    if (problem.varyingDrifts().stream().anyMatch(VaryingDrift::dependsOnTime)) {
      remarks.add(
          "The drift that depends on time acts during the pulse, which does not allow for it.");
    }
    drivenWhere(control -> problem.lineOf(control).isPresent())
        .ifPresent(names -> remarks.add("The pulse does not allow for the line of " + names + "."));
    drivenWhere(
            control ->
                problem.varyingDrifts().stream()
                    .anyMatch(drift -> drift.strength().uses(new Input.Signal(control))))
        .ifPresent(
            names ->
                remarks.add("The pulse does not allow for the strengths that use " + names + "."));
    return remarks;
  }

  /** The names of some of the controls that play the pulse, if there are any. */
  private Optional<String> drivenWhere(Predicate<Integer> condition) {
    List<String> names =
        recipe.sites().stream()
            .flatMap(site -> QubitDrive.of(problem, site).stream())
            .flatMap(QubitDrive::controls)
            .distinct()
            .filter(condition)
            .map(control -> problem.controls().get(control).name())
            .toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", names));
  }

  private FittedPulse misfit(Optional<Pulse> pulse, boolean playable, List<String> reasons) {
    int slices = problem.grid().slices();
    OptionalInt from = playable ? OptionalInt.of(slices) : shortestPlayable(slices);
    Optional<TimeGrid> offer = from.stream().boxed().findAny().flatMap(this::nearestEven);
    List<String> notes = new ArrayList<>(reasons);
    if (offer.isEmpty()) {
      notes.add(
          from.isEmpty()
              ? "No duration brings it within the limits: it may need both signs of a control."
              : "No duration nearby fits this step. Try a finer one.");
    }
    return new FittedPulse(pulse, playable, notes, offer);
  }

  /** Amplitudes and bandwidth fall as the pulse grows longer, so bisection finds it. */
  private OptionalInt shortestPlayable(int tooFew) {
    int low = tooFew;
    int high = 2 * tooFew;
    while (!isPlayable(high)) {
      if (high > MOST_SLICES) {
        return OptionalInt.empty();
      }
      low = high;
      high *= 2;
    }
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (isPlayable(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalInt.of(high);
  }

  private Optional<TimeGrid> nearestEven(int from) {
    return IntStream.rangeClosed(0, 2 * SEARCH_WIDTH)
        .map(i -> i % 2 == 0 ? from - i / 2 : from + (i + 1) / 2)
        .filter(slices -> slices >= segments && slices > 0)
        .filter(slices -> new Synthesis(resized(slices), recipe).unevenness() <= EVEN)
        .filter(this::isPlayable)
        .mapToObj(slices -> resized(slices).grid())
        .findFirst();
  }

  private boolean isPlayable(int slices) {
    Problem resized = resized(slices);
    return slices >= segments
        && PulseLimits.broken(resized, new Synthesis(resized, recipe).pulse()).isEmpty();
  }

  private Problem resized(int slices) {
    return problem.withGrid(new TimeGrid(slices * problem.grid().step(), slices));
  }
}
