package org.pulsewright.ui.runs;

import java.util.Optional;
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
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Run;
import org.pulsewright.ui.workspace.Shown;
import org.pulsewright.ui.workspace.Workspace;

/** The exact fidelity and map area of each run, computed in the background as runs settle. */
final class RunMetrics {

  /** Stands for a figure that could not be computed, or that the problem does not have. */
  static final String NONE = "–";

  /** Where one fidelity takes longer, the dozens behind an area are left out. */
  private static final double MOST_SECONDS = 3;

  /** A figure of merit. They are computed in this order, the cheapest first. */
  enum Measure {
    FIDELITY,

    AREA
  }

  private record Key(Run run, Measure measure) {}

  private record Value(Pulse pulse, String text, Optional<Double> fidelity) {
    Value(Pulse pulse, String text) {
      this(pulse, text, Optional.empty());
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
    Optional<Verified> best = run.best();
    if (measure == Measure.FIDELITY && best.isPresent()) {
      return RunText.fidelity(best.get().fidelity());
    }
    Value value = values.get(new Key(run, measure));
    // During a drag the last fidelity stays on show, which avoids flicker.
    boolean serves =
        value != null && (measure == Measure.FIDELITY || value.pulse().equals(run.pulse()));
    return serves && value != null ? value.text() : "";
  }

  /** The exact fidelity of a settled run, once it is known. */
  Optional<Double> fidelity(Run run) {
    return run.best()
        .map(Verified::fidelity)
        .or(
            () ->
                Optional.ofNullable(values.get(new Key(run, Measure.FIDELITY)))
                    .filter(value -> value.pulse().equals(run.pulse()))
                    .flatMap(Value::fidelity));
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
    values.keySet().removeIf(key -> !workspace.runs().all().contains(key.run()));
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
        .filter(measure -> measure == Measure.FIDELITY || workspace.optimiser().isIdle())
        .flatMap(measure -> workspace.runs().all().stream().map(run -> new Key(run, measure)))
        .filter(key -> !key.run().isChanging() && !isKnown(key));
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
    if (measure == Measure.FIDELITY) {
      double fidelity = Evaluation.fidelity(problem, pulse, execution);
      return new Value(pulse, RunText.fidelity(fidelity), Optional.of(fidelity));
    }
    return new Value(
        pulse,
        MapRegion.standard(problem, MapRegion.DEFAULT_POINTS)
            .filter(any -> JobSize.of(problem).fidelitySeconds() <= MOST_SECONDS)
            .map(region -> workspace.analyses().map(problem, pulse, region, execution))
            .map(map -> MapPlots.area(map, map.levelSet(level)))
            .orElse(NONE));
  }
}
