package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pulsewright.files.exchange.Imports.assertWaveform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.InputException;

/** Bare tables whose columns the user names, and a file for each control. */
class TableImportTest extends ImportTestBase {
  private static final String UNITS = "time-unit=ns & amplitude-unit=MHz";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#  te= 0.99/1 2 5/3 4 15|columns=x,y,length",
        "5\t2\t1/0\t9\t9/15\t4\t3|columns=Length, y, x",
        "I,time,note,Q/1,0,a,2/3,5,b,4/3,10,c,4/3,15,d,4|columns=x,time,-,y",
        "7 1 7 2/7 3 7 4/7 3 7 4/7 3 7 4|columns=-,x,-,y & duration=20 ns",
        "# t I Q/0 -1 0/5 3 4/10 3 4/15 3 4/20 3 4|columns=time,x,y",
        "# x y length/1 2 5/3 4 15|from=table"
      })
  void namedColumnsMayStandInAnyOrder(String lines, String answers) {
    Pulse pulse = read(lines.replace('/', '\n'), UNITS + " & " + answers);
    assertWaveform(pulse, 0, 1, 3, 3, 3);
    assertWaveform(pulse, 1, 2, 4, 4, 4);
    assertWaveform(pulse, 2, 0, 0, 0, 0);
  }

  @Test
  void aControlKeepsItsNameIfThatIsLength() {
    Pulse pulse =
        read(
            file("a", "1 20"),
            Specs.change(Imports.QUBIT, "control3.name=length").resolve(),
            UNITS + " & columns=x,length & duration=20 ns");
    assertWaveform(pulse, 2, 20, 20, 20, 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a|1/3|b|0 2/5 4/10 4/15 4|columns=x,time,y",
        "a|0 2/5 4/10 4/15 4|b|1/3|from=table & controls=y,x",
        "y.dat|2/4/4/4|x.dat|0 1/10 3|from=table",
        "a|# t y/0 0/5 4/10 4/15 4/20 4|b|# t x/0 1/5 1/10 1/15 5/20 1|rows=samples"
      })
  void eachControlMayHaveItsOwnFileAndTimes(
      String first, String firstLines, String second, String secondLines, String answers) {
    Pulse pulse =
        readAll(
            answers + " & duration=20 ns",
            file(first, firstLines.replace('/', '\n')),
            file(second, secondLines.replace('/', '\n')));
    assertWaveform(pulse, 0, 1, 1, 3, 3);
    assertWaveform(pulse, 1, 2, 4, 4, 4);
  }

  @Test
  void filesFillTheControlsInOrderOnlyIfNoneSaysOtherwise() {
    String answers = "from=table & duration=20 ns";
    Path one = file("a", "1");
    assertWaveform(readAll(answers, one, one, file("c", "3")), 2, 3, 3, 3, 3);
    assertThatThrownBy(() -> readAll(answers, one, one, file("x", "3")))
        .hasMessageContaining("Give --controls");
    assertThatThrownBy(() -> readAll(answers, one, file("b", "##XYPOINTS= (XY..XY)\n100, 0")))
        .hasMessageContaining("this is in bruker and the first in table");
    assertThatThrownBy(() -> readAll("columns=x,x", one, one)).hasMessageContaining("twice");
  }

  @Test
  void numpyArraysAreBareTablesToo() throws IOException, InterruptedException {
    Python.run(folder, "import numpy as np; np.save('a', [[1, 5], [3, 15]]); np.save('b', [2, 4])");
    Pulse pulse =
        readAll(
            "columns=z,length,x & duration=20 ns",
            folder.resolve("a.npy"),
            folder.resolve("b.npy"));
    assertWaveform(pulse, 0, 2, 2, 4, 4);
    assertWaveform(pulse, 2, 1, 3, 3, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 5|x,y|names 2 columns, but",
        "1 2 5|x,y,lenght|Did you mean \"length\"",
        "1 2 5|x,X,length|named twice",
        "1 2 5|x,time,length|either time or length",
        "1 2 5|-,-,length|named as a control",
        "1 5/1 -5|x,length|row 2 has -5",
        "1 0/1 0|x,length|Every length is zero",
        "1 5/1 nan|x,length|line 2, column 2",
        "1 0/1 5/1 15|x,time|equal steps"
      })
  void badNamesAndLengthsNameTheCause(String lines, String columns, String cause) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), UNITS + " & columns=" + columns))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFormatsOwnMarkOutweighsTheNames() {
    Pulse pulse = read("##XYPOINTS= (XY..XY)\n50, 90", "columns=x,y & duration=20 ns & peak=2 MHz");
    assertWaveform(pulse, 1, 1, 1, 1, 1);
    assertThat(pulse.waveform(0)).containsOnly(0);
  }

  private static Pulse readAll(String answers, Path... files) {
    return PulseImport.read(List.of(files), QUBIT, Imports.prompts(UNITS + " & " + answers))
        .pulse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y (kHz),x (kHz)/1,5|columns=x,y & amplitude-unit=kHz|read as x, but its heading is \"y (kHz)\"",
        "y (kHz),x (kHz)/1,5|columns=y,x & amplitude-unit=MHz|given as MHz, which is used, but by the file it is kHz",
        "y (kHz),x (MHz)/1,5|columns=y,x & amplitude-unit=MHz|has the units kHz, MHz",
        "y,x/1,5|from=table & controls=x,y & amplitude-unit=MHz|by the file it is y, x",
        "t,x/1,5|columns=y,x & amplitude-unit=MHz|read as y, but its heading is \"t\"",
        "length [us],x/20,5|columns=length,x & time-unit=ns & amplitude-unit=MHz|--time-unit is given as ns"
      })
  void anAnswerThatContradictsTheHeaderIsWarnedOf(String lines, String answers, String warning) {
    read(lines.replace('/', '\n'), answers + " & duration=20 ns");
    assertThat(warnings).contains(warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"from=table", "columns=y,x", "columns=y,x & amplitude-unit=kHz"})
  void aHeaderGivesItsNamesAndItsUnit(String answers) {
    Pulse pulse = read("y (kHz),x (kHz)\n1000,5000", answers + " & duration=20 ns");
    assertWaveform(pulse, 0, 5, 5, 5, 5);
    assertWaveform(pulse, 1, 1, 1, 1, 1);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1O 5/2 3|x,y|line 1: The row \"1O 5\"",
        "x y/?? 5/2 3|x,y|line 2: The row",
        "1O 2O 5/2 3 4|x,y,z|line 1: The row",
        "1..5/2/3|x|line 1: The row",
        "0 1/1 2/3 3/3.5 4|time,x|row 3 has 3 after 1. Rows that differ in length",
        "0 1/1.5 2/2 3/3 4/4 5|time,x|row 2 has 1.5 after 0"
      })
  void aMistypedRowIsRefusedByItsPlace(String lines, String columns, String cause) {
    assertThatThrownBy(
            () -> read(lines.replace('/', '\n'), UNITS + " & duration=20 ns & columns=" + columns))
        .hasMessageContaining(cause);
  }
}
