package org.pulsewright.ui.runs;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.analysis.map.MapRegion;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Verified;
import org.pulsewright.dynamics.objective.JobSize;
import org.pulsewright.figures.plots.MapPlots;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Target;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/** The exact figures and the map area of each run, computed in the background as runs settle. */
final class RunMetrics {

  /** Stands for a figure that could not be computed, or that the problem does not have. */
  static final String NONE = "–";

  /** Where one fidelity takes longer, the dozens behind an area are left out. */
  private static final double MOST_SECONDS = 3;

  /** A figure of merit. They are computed in this order, the cheapest first. */
  enum Measure {
    FIDELITY,

    /** ⟨O⟩, where the target is an observable. */
    EXPECTATION,

    /** The fidelity that a mixed start cannot pass. */
    BOUND,

    AREA
  }

  private record Key(Run run, Measure measure) {}

  /** A number, or the text that stands where there is none. */
  private record Value(Pulse pulse, String text, Optional<Double> number) {
    Value(Pulse pulse, String text) {
      this(pulse, text, Optional.empty());
    }

    static Value of(Pulse pulse, OptionalDouble number) {
      return new Value(pulse, NONE, number.stream().boxed().findAny());
    }
  }

  private final Workspace workspace;
  private final Latest quick;
  private final Latest slow;
  private final ObservableMap<Key, Value> values = FXCollections.observableHashMap();
  private Optional<Key> underWay = Optional.empty();
  private Optional<Pulse> pulseUnderWay = Optional.empty();

  RunMetrics(Workspace workspace) {
    this.workspace = workspace;
    quick = workspace.background().urgent();
    slow = workspace.background().latest();
    workspace.runs().revisionProperty().subscribe(revision -> refresh());
    workspace.runs().shownProperty().subscribe(shown -> shown.ifPresent(this::followDrag));
    workspace.levelProperty().subscribe((before, now) -> forgetAreas());
    workspace.optimiser().phaseProperty().subscribe((before, now) -> refresh());
  }

  /** Changes whenever a figure arrives. */
  Observable changes() {
    return values;
  }

  /** A figure as text; empty until it is known. */
  String text(Run run, Measure measure) {
    if (measure == Measure.AREA) {
      return value(run, measure)
          .filter(area -> area.pulse().equals(run.pulse()))
          .map(Value::text)
          .orElse("");
    }
    return number(run, measure)
        .map(measure == Measure.FIDELITY ? RunText::fidelity : RunText::figure)
        .or(() -> value(run, measure).map(Value::text))
        .orElse("");
  }

  /** During a drag the last figure stays on show, which avoids flicker. */
  Optional<Double> number(Run run, Measure measure) {
    if (measure == Measure.FIDELITY && run.best().isPresent()) {
      return run.best().map(Verified::fidelity);
    }
    if (measure == Measure.EXPECTATION && keepsTrace(run)) {
      return Evaluation.observable(run.problem())
          .flatMap(target -> number(run, Measure.FIDELITY).map(target::expectationAt));
    }
    return value(run, measure).flatMap(Value::number);
  }

  /** The exact fidelity of a settled run, once it is known. */
  Optional<Double> fidelity(Run run) {
    return isKnown(new Key(run, Measure.FIDELITY))
        ? number(run, Measure.FIDELITY)
        : Optional.empty();
  }

  private Optional<Value> value(Run run, Measure measure) {
    return Optional.ofNullable(values.get(new Key(run, measure)));
  }

  /** Without loss ⟨O⟩ follows from the fidelity, so it keeps up with a search or a drag. */
  private static boolean keepsTrace(Run run) {
    return run.problem().jumps().stream().noneMatch(Jump::lost);
  }

  private void followDrag(Shown shown) {
    if (shown.changing() && shown.run().isHandEdited()) {
      Key key = new Key(shown.run(), Measure.FIDELITY);
      double level = workspace.levelProperty().get();
      quick.follow(
          execution -> evaluate(shown, Measure.FIDELITY, level, execution),
          value -> values.put(key, value));
    } else {
      quick.cancel();
    }
  }

  private void forgetAreas() {
    values.keySet().removeIf(key -> key.measure() == Measure.AREA);
    underWay = Optional.empty();
    refresh();
  }

  private void refresh() {
    values.keySet().removeIf(key -> !workspace.runs().all().contains(key.run()) || !applies(key));
    Optional<Key> next = missing().findFirst();
    Optional<Pulse> pulse = next.map(key -> key.run().pulse());
    if (next.equals(underWay) && pulse.equals(pulseUnderWay)) {
      return;
    }
    underWay = next;
    pulseUnderWay = pulse;
    next.ifPresentOrElse(this::compute, slow::cancel);
  }

  private Stream<Key> missing() {
    // Areas wait for the search to end, which leaves the background time to the live plots.
    return Stream.of(Measure.values())
        .filter(measure -> measure != Measure.AREA || workspace.optimiser().isIdle())
        .flatMap(measure -> workspace.runs().all().stream().map(run -> new Key(run, measure)))
        .filter(key -> applies(key) && isDue(key) && !isKnown(key));
  }

  private static boolean applies(Key key) {
    Problem problem = key.run().problem();
    return switch (key.measure()) {
      case FIDELITY, AREA -> true;
      case EXPECTATION -> !keepsTrace(key.run()) && Evaluation.observable(problem).isPresent();
      case BOUND -> problem.target() instanceof Target.Expectation;
    };
  }

  /** The bound does not depend on the pulse, so a search need not end first. */
  private boolean isDue(Key key) {
    return !key.run().isChanging() || (key.measure() == Measure.BOUND && !values.containsKey(key));
  }

  private boolean isKnown(Key key) {
    Value value = values.get(key);
    return (key.measure() == Measure.FIDELITY && key.run().best().isPresent())
        || (value != null && value.pulse().equals(key.run().pulse()));
  }

  private void compute(Key key) {
    Shown shown = key.run().shown();
    double level = workspace.levelProperty().get();
    Consumer<Value> accept =
        value -> {
          values.put(key, value);
          refresh();
        };
    slow.onFailure(cause -> accept.accept(new Value(shown.pulse(), NONE)))
        .request(execution -> evaluate(shown, key.measure(), level, execution), accept);
  }

  private Value evaluate(Shown run, Measure measure, double level, ExecutionContext execution) {
    Problem problem = run.problem();
    Pulse pulse = run.pulse();
    double[] nominal = new double[problem.uncertainties().size()];
    return switch (measure) {
      case FIDELITY ->
          Value.of(pulse, OptionalDouble.of(Evaluation.fidelity(problem, pulse, execution)));
      case EXPECTATION ->
          Value.of(pulse, Evaluation.expectation(problem, pulse, nominal, execution));
      case BOUND -> Value.of(pulse, Evaluation.fidelityBound(problem));
      case AREA ->
          new Value(
              pulse,
              MapRegion.standard(problem, MapRegion.DEFAULT_POINTS)
                  .filter(any -> JobSize.of(problem).fidelitySeconds() <= MOST_SECONDS)
                  .map(region -> workspace.analyses().map(problem, pulse, region, execution))
                  .map(map -> MapPlots.area(map, map.levelSet(level)))
                  .orElse(NONE));
    };
  }
}
