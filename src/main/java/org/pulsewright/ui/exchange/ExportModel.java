package org.pulsewright.ui.exchange;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.PulseExport;
import org.pulsewright.files.exchange.PulseFormat;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Workspace;

/** An export under way: its format and rate, and the files that they give. */
final class ExportModel {
  private static final int SHOWN_LINES = 200;
  private static final int SHOWN_COLUMNS = 300;

  /**
   * The outcome of writing the pulse with the fields as they stood.
   *
   * @param text how the first file begins
   * @param result empty while something is in the way
   */
  record Attempt(ExchangePreview preview, String text, Optional<PulseExport> result) {}

  /** The fields at one moment, for the background. */
  private record Choice(
      PulseFormat format, String rate, String fullScale, SampleScale.Imaginary imaginary) {}

  private final Problem problem;
  private final Pulse pulse;
  private final Latest slot;
  private final ObjectProperty<PulseFormat> format = new SimpleObjectProperty<>(PulseFormat.CSV);
  private final StringProperty rate = new SimpleStringProperty("");
  private final StringProperty fullScale = new SimpleStringProperty("");
  private final ObjectProperty<SampleScale.Imaginary> imaginary =
      new SimpleObjectProperty<>(SampleScale.DEFAULT.imaginary());
  private final ReadOnlyObjectWrapper<Attempt> attempt =
      new ReadOnlyObjectWrapper<>(blocked("Writing…"));
  private final ReadOnlyBooleanWrapper ready = new ReadOnlyBooleanWrapper();

  ExportModel(Workspace workspace, Problem problem, Pulse pulse) {
    this.problem = problem;
    this.pulse = pulse;
    slot = workspace.background().urgent();
    slot.onFailure(cause -> show(blocked(Messages.describe(cause))));
    List.<ObservableValue<?>>of(format, rate, fullScale, imaginary)
        .forEach(field -> field.subscribe((before, now) -> write()));
    write();
  }

  ObjectProperty<PulseFormat> formatProperty() {
    return format;
  }

  /** Plain controls are written without one. */
  boolean takesSampleScale(PulseFormat chosen) {
    return chosen.hasSampleScale() && !problem.controls().stream().allMatch(Control::isPlain);
  }

  /** The instrument's rate as typed; blank to keep the slices. */
  StringProperty rateProperty() {
    return rate;
  }

  /** OpenPulse's full scale as typed; blank for the pulse's peak. */
  StringProperty fullScaleProperty() {
    return fullScale;
  }

  ObjectProperty<SampleScale.Imaginary> imaginaryProperty() {
    return imaginary;
  }

  ReadOnlyObjectProperty<Attempt> attemptProperty() {
    return attempt.getReadOnlyProperty();
  }

  /** Whether the attempt on show has files, and answers to the fields as they stand. */
  ReadOnlyBooleanProperty readyProperty() {
    return ready.getReadOnlyProperty();
  }

  void close() {
    slot.cancel();
  }

  private void write() {
    Choice choice = new Choice(format.get(), rate.get(), fullScale.get(), imaginary.get());
    ready.set(false);
    slot.requestStages((execution, publish) -> write(choice, execution, publish), this::show);
  }

  private void write(Choice choice, ExecutionContext execution, Consumer<Attempt> publish) {
    boolean resampled = !choice.rate().isBlank();
    Pulse played =
        resampled ? Resampling.to(Resampling.parseStep(choice.rate()), problem, pulse) : pulse;
    OptionalDouble scale =
        !choice.format().hasSampleScale() || choice.fullScale().isBlank()
            ? OptionalDouble.empty()
            : OptionalDouble.of(Unit.Kind.FREQUENCY.parsePositive(choice.fullScale()));
    PulseExport export =
        PulseExport.of(
            choice.format(),
            problem,
            played,
            new SampleScale(scale, choice.imaginary()),
            execution);
    String text = choice.format().isText() ? beginning(export.text()) : "(a binary archive)";
    ExchangePreview preview =
        ExchangePreview.of(problem, played, export.notes(), export.warnings());
    publish.accept(new Attempt(preview, text, Optional.of(export)));
    ExchangePreview checked = preview.withFidelity("Fidelity", problem, played, execution);
    if (resampled) {
      checked = checked.withFidelity("Before resampling", problem, pulse, execution);
    }
    publish.accept(new Attempt(checked, text, Optional.of(export)));
  }

  private void show(Attempt newer) {
    attempt.set(newer);
    ready.set(newer.result().isPresent());
  }

  private static String beginning(String text) {
    List<String> lines = text.lines().limit(SHOWN_LINES + 1).toList();
    return lines.stream()
            .limit(SHOWN_LINES)
            .map(
                line ->
                    line.length() > SHOWN_COLUMNS ? line.substring(0, SHOWN_COLUMNS) + "…" : line)
            .collect(Collectors.joining("\n"))
        + (lines.size() > SHOWN_LINES ? "\n…" : "");
  }

  private static Attempt blocked(String obstacle) {
    return new Attempt(ExchangePreview.blocked(obstacle), "", Optional.empty());
  }
}
