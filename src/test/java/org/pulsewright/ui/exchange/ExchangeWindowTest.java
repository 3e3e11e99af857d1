package org.pulsewright.ui.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.pulsewright.RandomProblems;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.files.exchange.PulseFormat;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.ui.WindowTest;

class ExchangeWindowTest extends WindowTest {
  private static final String SHAPE = "##NPOINTS= 2\n##XYPOINTS= (XY..XY)\n100, 0\n100, 0\n##END\n";

  @Test
  void importAsksForWhatTheFileLacksAndAddsARun() throws IOException {
    load(Examples.spec("transmon-x"));
    choosers.answer(Files.writeString(scratch.resolve("square"), SHAPE));
    menu("import-pulse");
    awaitIdle();
    assertThat(button("import-accept").isDisabled()).isTrue();
    type("import-duration", "25 ns");
    type("import-peak", "20 MHz");
    assertThat(button("import-accept").isDisabled()).isTrue();
    choose("import-fit", "keep");
    assertThat(text("import-facts")).contains("2 slices in 25 ns", "Fidelity 0.99");
    assertThat(figure("import-preview").plots().get(0).legend().get(0).y()[0])
        .isCloseTo(20, within(1e-9));
    doFx(button("import-accept")::fire);
    awaitIdle();
    assertThat(selectedRun().name()).isEqualTo("square");
    assertThat(selectedRun().problem().grid()).isEqualTo(new TimeGrid(25, 2));
  }

  @Test
  void importNamesTheColumnsOfAFileForEachControl() throws IOException {
    load(Specs.PAIR);
    choosers.answer(Files.writeString(scratch.resolve("a.dat"), "1 5\n3 15\n"));
    menu("import-pulse");
    awaitIdle();
    assertThat(lookup(".label").queryAllAs(Label.class))
        .map(Label::getText)
        .anyMatch(text -> text != null && text.matches("a.dat has no header.*under “Columns”.*"));
    type("import-columns", "x2,length");
    choose("import-time-unit", "ns");
    choose("import-amplitude-unit", "MHz");
    assertThat(button("import-accept").isDisabled()).isFalse();
    choosers.answer(Files.writeString(scratch.resolve("b.dat"), "20 7\n"));
    doFx(button("import-add")::fire);
    awaitIdle();
    assertThat(button("import-accept").isDisabled()).isTrue();
    type("import-columns", "x2,length,length,y1");
    doFx(button("import-accept")::fire);
    awaitIdle();
    assertThat(Unit.MHZ.fromInternal(selectedRun().pulse().at(1, 1))).isCloseTo(3, within(1e-9));
    assertThat(Unit.MHZ.fromInternal(selectedRun().pulse().at(2, 0))).isCloseTo(7, within(1e-9));
  }

  @Test
  void exportResamplesAndSaves() {
    Problem problem = Specs.PAIR.resolve();
    doFx(() -> workspace.runs().add("mine", Specs.PAIR, problem, RandomProblems.pulse(problem, 1)));
    menu("export-pulse");
    awaitIdle();
    choose("export-format", PulseFormat.BRUKER);
    type("export-rate", "1");
    assertThat(button("export-accept").isDisabled()).isTrue();
    type("export-rate", "1 GS/s");
    assertThat(text("export-facts")).contains("20 slices", "Fidelity", "Before resampling");
    choosers.answer(scratch.resolve("shape.pk"));
    doFx(button("export-accept")::fire);
    awaitIdle();
    assertThat(scratch.resolve("shape-2.pk")).content().contains("##NPOINTS= 20");
  }

  @Test
  void theSignOfOpenPulsesImaginaryPartIsChosenInBothDialogs() {
    Problem problem = Specs.PAIR.resolve();
    Pulse pulse = RandomProblems.pulse(problem, 1);
    load(Specs.PAIR);
    doFx(() -> workspace.runs().add("mine", Specs.PAIR, problem, pulse));
    menu("export-pulse");
    awaitIdle();
    choose("export-format", PulseFormat.OPENPULSE);
    choose("export-imaginary", SampleScale.Imaginary.MINUS_Y);
    choosers.answer(scratch.resolve("x.qasm"));
    doFx(button("export-accept")::fire);
    awaitIdle();
    assertThat(scratch.resolve("x.qasm")).content().contains("Re s X - Im s Y");

    choosers.answer(scratch.resolve("x.qasm"));
    menu("import-pulse");
    awaitIdle();
    choose("import-imaginary", "plus-y");
    doFx(button("import-accept")::fire);
    awaitIdle();
    assertThat(selectedRun().pulse().at(2, 0)).isCloseTo(-pulse.at(2, 0), within(1e-12));
  }

  @Test
  void theSpectrumShowsEachControlAndTheBandwidth() {
    ProblemSpec spec = Specs.change(Specs.PAIR, "pulse.step=0.5 ns & pulse.bandwidth=300 MHz");
    Problem problem = spec.resolve();
    double[] tone = new double[problem.grid().slices()];
    Arrays.setAll(tone, k -> 0.1 * Math.sin(Unit.MHZ.toInternal(200) * problem.grid().centre(k)));
    doFx(
        () ->
            workspace.runs().add("tone", spec, problem, Pulse.zero(problem).withWaveform(1, tone)));
    clickOn("#tab-spectrum");
    awaitIdle();
    Plot plot = figure("spectrum").plots().get(0);
    assertThat(plot.marks(Mark.Rule.class))
        .singleElement()
        .satisfies(rule -> assertThat(rule.at()).isCloseTo(300, within(1e-9)));
    assertThat(plot.legend()).extracting(Series::name).containsExactly("x2");
    Series line = plot.legend().get(0);
    int peak =
        IntStream.range(0, line.y().length)
            .boxed()
            .max(Comparator.comparingDouble(k -> line.y()[k]))
            .orElseThrow();
    assertThat(line.x()[peak]).isCloseTo(200, within(5.0));
    assertThat(Arrays.stream(line.y()).sum() * line.x()[1]).isCloseTo(1, within(0.002));
  }

  private void type(String id, String text) {
    TextField field = lookup("#" + id).query();
    doFx(() -> field.setText(text));
    awaitIdle();
  }

  private <T> void choose(String id, T value) {
    ComboBox<T> box = lookup("#" + id).query();
    doFx(() -> box.setValue(value));
    awaitIdle();
  }

  private Button button(String id) {
    return lookup("#" + id).queryButton();
  }

  private String text(String id) {
    return onFx(lookup("#" + id).queryAs(Label.class)::getText);
  }
}
