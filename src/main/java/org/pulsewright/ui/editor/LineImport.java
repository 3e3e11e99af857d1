package org.pulsewright.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.files.line.MeasuredLine;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.TimeGrids;
import org.pulsewright.numerics.linalg.ComplexNumber;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.caption.FieldNames;
import org.pulsewright.ui.editor.forms.LineEdits;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.exchange.ExchangePreview;
import org.pulsewright.ui.workspace.Messages;

/**
 * A measured line as it would go into a problem.
 *
 * @param result the problem with the line; empty where something is in the way
 */
record LineImport(ExchangePreview preview, Optional<ProblemSpec> result) {
  /** The settling time ends where the response stays within this share of its peak. */
  private static final double SETTLED = 0.02;

  /** The fields of the dialog, as typed. A blank step or carrier is none. */
  record Request(Path file, String controls, String step, String carrier, boolean normalize) {}

  /**
   * Reads the file, so call it off the JavaFX thread.
   *
   * @param index of the line that is replaced, or one past the last
   */
  static LineImport of(ProblemSpec spec, int index, Request request) {
    try {
      MeasuredLine.Options options =
          new MeasuredLine.Options(
              number("Step", request.step(), Resampling::parseStep),
              number("Carrier", request.carrier(), Unit.Kind.FREQUENCY::parseNotNegative).orElse(0),
              request.normalize());
      return of(spec, index, request.controls(), MeasuredLine.read(request.file(), options));
    } catch (InputException bad) {
      return blocked(bad);
    }
  }

  static LineImport blocked(Throwable cause) {
    return new LineImport(ExchangePreview.blocked(Messages.describe(cause)), Optional.empty());
  }

  private static LineImport of(ProblemSpec spec, int index, String controls, MeasuredLine line) {
    Outline outline = new Outline(spec);
    double length = line.step() * Math.max(1, line.samples().size() - 1);
    double duration = TimeGrids.of(outline.evaluated()).map(TimeGrid::duration).orElse(length);
    double settling = ResponseCurve.settlingTime(line.response(), length, SETTLED);
    Table table =
        line.into(
            spec.table(Section.LINE, index).without(Keys.IQ).with(Keys.LINE_CONTROLS, controls));
    ProblemSpec result =
        LineEdits.withMeasured(outline, index, table, Math.min(duration, settling));

    // Of two lines on one control, the later has the fault.
    List<Fault> before = spec.faults();
    List<String> faults =
        result.faults().stream()
            .filter(
                fault ->
                    fault.place().section() == Section.LINE
                        && (fault.place().index() == index || !before.contains(fault)))
            .map(fault -> FieldNames.inWords(fault.message()))
            .toList();
    List<String> notes = new ArrayList<>(line.notes());
    if (!result.get(Keys.SETTLE).equals(spec.get(Keys.SETTLE))
        && !result.get(Keys.SETTLE).isEmpty()) {
      notes.add("The pulse gets a settling time of " + result.get(Keys.SETTLE) + ".");
    }
    List<String> warnings = new ArrayList<>(faults);
    warnings.addAll(line.warnings());
    if (settling > duration) {
      warnings.add(
          "The line takes %s to settle, which is longer than the pulse."
              .formatted(ResponseCurve.roughly(settling)));
    }
    String facts =
        Spelling.count(line.samples().size(), "sample")
            + ", "
            + Unit.Kind.TIME.format(line.step())
            + " apart."
            + (line.delay() == 0
                ? ""
                : " A delay of " + ResponseCurve.roughly(line.delay()) + " was taken out.");
    return new LineImport(
        new ExchangePreview(
            Optional.of(plot(line, ResponseCurve.of(line.response(), length).end())),
            facts,
            notes,
            warnings),
        faults.isEmpty() ? Optional.of(result) : Optional.empty());
  }

  /** Every sample up to a time, so that zooming shows what the problem will hold. */
  private static Plot plot(MeasuredLine line, double end) {
    Unit unit = Unit.suiting(Unit.Kind.TIME, end);
    List<ComplexNumber> samples =
        line.samples().subList(0, Math.min(line.samples().size(), (int) (end / line.step()) + 2));
    double[] times =
        IntStream.range(0, samples.size())
            .mapToDouble(k -> unit.fromInternal(k * line.step()))
            .toArray();
    double[] re = samples.stream().mapToDouble(ComplexNumber::re).toArray();
    double[] im = samples.stream().mapToDouble(ComplexNumber::im).toArray();
    List<Series> curves =
        line.isComplex()
            ? List.of(
                Series.line("Real part", 0, times, re),
                Series.line("Imaginary part", 1, times, im).dashed(Series.Dash.DASHED))
            : List.of(Series.line("", 0, times, re));
    return Plot.of(
        "Step response",
        Axis.linear("Time", unit.symbol()),
        Axis.linear("Step response", ""),
        curves);
  }

  private static OptionalDouble number(String field, String text, ToDoubleFunction<String> parser) {
    try {
      return text.isBlank()
          ? OptionalDouble.empty()
          : OptionalDouble.of(parser.applyAsDouble(text));
    } catch (InputException bad) {
      throw new InputException(field + ": " + bad.getMessage(), bad);
    }
  }
}
