package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pulsewright.files.exchange.Imports.assertWaveform;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.InputException;

class ShapeImportTest extends ImportTestBase {
  private static final String SIZE = "duration=20 ns & peak=20 MHz";
  private static final String ROWS = "##XYPOINTS= (XY..XY)\n100, 0\n50, 90\n##END=\n";
  private static final String IN_HERTZ = "##XYPOINTS= (XY..XY..)\n8e6 0\n2e6 270\n##END\n";

  @Test
  void ofTwoNpointsTheOneBeforeTheTableCounts() {
    String head = "##JCAMPDX= 5.0\n##NPOINTS= 3\t$$ modification sequence number\n";
    assertWaveform(read(head + "##NPOINTS= 2\n" + ROWS, SIZE), 1, 0, 0, 10, 10);
    assertThatThrownBy(() -> read("##NPOINTS= 2\n" + head + ROWS, SIZE))
        .hasMessageContaining("NPOINTS is \"3\"");
  }

  @Test
  void shapeLengthIsTheDurationUnlessAnotherIsGiven() {
    String shape = "##$SHAPE_LENGTH= 0.04\n" + ROWS;
    assertThat(read(shape, "peak=1 MHz & fit=keep").grid()).isEqualTo(new TimeGrid(40, 2));
    assertThat(notes).contains("SHAPE_LENGTH");
    assertThat(read(shape, SIZE).grid()).isEqualTo(QUBIT.grid());
    assertThatThrownBy(() -> read("##$SHAPE_LENGTH= 0\n" + ROWS, "peak=1 MHz"))
        .hasMessageContaining("Give --duration");
  }

  @Test
  void amplitudesAboveAHundredAreNeverPerCent() {
    assertThatThrownBy(() -> read(IN_HERTZ, "duration=20 ns"))
        .hasMessageContainingAll("not per cent", "--amplitude-unit");
    assertWaveform(read(IN_HERTZ, "duration=20 ns & amplitude-unit=Hz"), 0, 8, 8, 0, 0);
    assertWaveform(read(IN_HERTZ, SIZE), 1, 0, 0, -5, -5);
    assertThat(warnings).contains("The largest is taken as the peak");
  }

  @Test
  void spinachWritesHertzHoweverSmall() {
    String head = "##ORIGIN= SPINACH\n##$SHAPE_LENGTH=0.02\n";
    assertWaveform(read(head + IN_HERTZ, ""), 1, 0, 0, -2, -2);
    assertThat(notes).contains("Hz");
    assertWaveform(read(head + ROWS, ""), 0, 1e-4, 1e-4, 0, 0);
    assertWaveform(read(head + ROWS, "peak=20 MHz"), 0, 20, 20, 0, 0);
  }

  @Test
  void siemensRowsHaveRadiansAndAnIndex() {
    String head = "PULSENAME:\ta.b\nCOMMENT: 2 3 4\nREFGRAD:\t4.1\t\nAMPINT: ";
    String rows = "\n\t\n1.0 0.0 ; (0)\n0.5\t-1.5707963267948966\t;\t(1)\n";
    Pulse pulse = read(head + "1.118034" + rows, SIZE);
    assertWaveform(pulse, 0, 20, 20, 0, 0);
    assertWaveform(pulse, 1, 0, 0, -10, -10);
    assertThat(notes).doesNotContain("AMPINT");
    read(head + "1.5" + rows, SIZE);
    assertThat(notes).contains("AMPINT = 1.5, but its points give 1.11803");
  }

  @Test
  void exportsHaveTheMakersLayouts() {
    Problem problem =
        Specs.change(Imports.QUBIT, "pulse.step=10 ns").remove(Section.CONTROL, 2).resolve();
    Pulse pulse = new Pulse(problem.grid(), new double[] {0.2, 0, 0, -0.1});
    assertThat(Imports.export(PulseFormat.VARIAN, problem, pulse).text())
        .containsPattern("\n +0\\.0+ 1023\\.0+ 1\\.0\n270\\.0+ +511\\.50+ 1\\.0\n$");
    assertThat(Imports.export(PulseFormat.SIEMENS, problem, pulse).text())
        .contains("AMPINT:\t1.118033988750", "POWERINT:\t1.25", "ABSINT:\t1.5")
        .endsWith("0.500000000000 4.712388980385 ; (1)\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.RF|0 1023 1/0 1023 -1|line 2: A duration count",
        "a.RF|0 1023 1 0.37|gradient",
        "a.RF|#NUM! 1023 1/0 1023 1|line 1",
        "a.RF|0 1023 0|Every duration count is zero",
        "a.RF|0 1 1 1 1|at most",
        "a.RF|0 0 0/0 1023 1|line 1: A row with a duration count of 0",
        "a.DEC|90 0/-90 0|line 2: A length",
        "a.GRD|# Pbox/32767 1|gradient pattern",
        "a|# Pbox/# type = g/32767 1|gradient pattern",
        "a.RF|0 1023 1/0 x 1|line 2",
        "a.pta|1 0 2 ; (0)|an amplitude and a phase",
        "a.pta|1 0 ; (0)/1 ; (1)/1 0 ; (2)|line 2"
      })
  void badShapesNameTheCause(String name, String lines, String cause) {
    assertThatThrownBy(() -> read(file(name, lines.replace('/', '\n')), QUBIT, SIZE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
