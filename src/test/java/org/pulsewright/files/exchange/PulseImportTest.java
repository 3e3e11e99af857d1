package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pulsewright.files.exchange.Imports.assertWaveform;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.RandomProblems;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.InputException;

class PulseImportTest {
  private static final Problem QUBIT = Imports.QUBIT.resolve();
  private static final Problem PAIR = Specs.PAIR.resolve();

  private static final String QUANDARY =
      """
      # time         p(t) (rotating)          q(t) (rotating)        f(t) (labframe)
       0.00   1.0e-03   0.0e-03   9.0
       5.00   3.0e-03   2.0e-03   9.0
       10.00   1.0e-03   -4.0e-03   9.0
       15.00   1.0e-03   0.0e-03   9.0
       20.00   -1.0e-03   0.0e-03   9.0
      """;
  private static final String KROTOV =
      "#    tlist    pulse amplitude\n0 0\n5 2\n10 4\n15 2\n20 6\n";
  private static final String BRUKER =
      """
      ##TITLE=
      ##JCAMP-DX= 5.00 Bruker JCAMP library
      ##NPOINTS= 4
      ##XYPOINTS= (XY..XY)
      1.000000E02, 0.000000E00
      5.000000E01, 9.000000E01 $$ along y
      2.500000E01, 1.800000E02
      1.000000E01, 2.700000E02
      ##END
      """;
  private static final String OPENPULSE =
      """
      OPENQASM 3;
      defcalgrammar "openpulse";
      cal {
        /* waveform old = [1]; */
        waveform w = {1, .5im, -2.5e-1 + -0.5 im, // last:
          0.1im-1e-1};
      }
      """;
  private static final String OPEN_CONTROLS =
      """
      duration,azimuthal_angles,maximum_rabi_rate,rabi_rates,detuning
      5e-9,0,62831853.07179586,1,0
      15e-9,1.5707963267948966,62831853.07179586,0.5,6283185.307179586
      """;
  private static final String OPEN_CONTROLS_JSON =
      """
      {"duration": [5e-9, 15e-9], "name": "a", "amplitude_x": [1, 0], "amplitude_y": [0, 0.5],
       "detuning": [0, 6283185.307179586], "maximum_rabi_rate": 62831853.07179586}
      """;

  @TempDir Path folder;

  @Test
  void quandaryHasPointsInGigahertzAndMinusY() {
    Pulse pulse = Imports.read(file(QUANDARY), QUBIT, "");
    assertWaveform(pulse, 0, 4, 4, 2, 0);
    assertWaveform(pulse, 1, -2, 2, 4, 0);
  }

  @Test
  void aFileForOneOfTwoSitesAsksWhich() {
    assertThat(open(QUANDARY, PAIR, "")).containsExactly(Question.CONTROLS);
    Pulse second = Imports.read(file(QUANDARY), PAIR, "controls=y2");
    assertWaveform(second, 0, 0, 0, 0, 0);
    assertWaveform(second, 1, 2, 2, 1, 0);
    Pulse both =
        PulseImport.read(List.of(file(QUANDARY), file(QUANDARY)), PAIR, Imports.prompts(""))
            .pulse();
    assertWaveform(both, 2, -1, 1, 2, 0);
    assertWaveform(both, 3, -1, 1, 2, 0);
  }

  @Test
  void krotovAsksForAllThatItLacksAtOnce() {
    assertThat(open(KROTOV, QUBIT, ""))
        .containsExactly(Question.TIME_UNIT, Question.AMPLITUDE_UNIT, Question.CONTROLS);
    assertWaveform(
        Imports.read(file(KROTOV), QUBIT, "time-unit=ns & amplitude-unit=MHz & controls=y"),
        1,
        1,
        3,
        3,
        4);
  }

  @Test
  void aHeaderThatNamesControlsPlacesTheColumns() {
    String table = "# z time x\n1 0 2\n1 10 2\n1 20 2\n";
    Pulse pulse = Imports.read(file(table), QUBIT, "time-unit=ns & amplitude-unit=MHz");
    assertWaveform(pulse, 0, 2, 2, 2, 2);
    assertWaveform(pulse, 2, 1, 1, 1, 1);
  }

  @Test
  void rowsThatFitOnlyTheOtherWayAreAskedAbout() {
    String slices = "# t u\n0 1\n5 2\n10 3\n15 4\n";
    String answers = "time-unit=ns & amplitude-unit=MHz & controls=x";
    assertThat(open(slices, QUBIT, answers)).containsExactly(Question.ROWS);
    assertWaveform(Imports.read(file(slices), QUBIT, answers + " & rows=slices"), 0, 1, 2, 3, 4);
  }

  @Test
  void qutipAmplitudesMayLackTimes() {
    String bare = "   2\t   0\t  0\n   1\t   0\t  0\n   3\t   0\t  0\n  -1\t   0\t  7\n";
    assertThat(open(bare, QUBIT, "")).containsExactly(Question.AMPLITUDE_UNIT, Question.DURATION);
    Pulse pulse = Imports.read(file(bare), QUBIT, "duration=20ns & amplitude-unit=rad/us");
    assertThat(pulse.waveform(0)).containsExactly(0.002, 0.001, 0.003, -0.001);
  }

  @Test
  void aRampIsNotTakenForTimes() {
    String ramp = "0\t1\t1\n5\t1\t1\n10\t1\t1\n15\t1\t1\n";
    String units = "time-unit=ns & amplitude-unit=MHz";
    assertThat(open(ramp, QUBIT, units)).containsExactly(Question.CONTROLS);
    assertWaveform(Imports.read(file(ramp), QUBIT, units + " & controls=x,y"), 0, 1, 1, 1, 1);
    assertWaveform(
        Imports.read(file(ramp), QUBIT, units + " & controls=x,y,z & duration=20ns"),
        0,
        0,
        5,
        10,
        15);
  }

  @Test
  void brukerAsksForDurationAndPower() {
    assertThat(open(BRUKER, QUBIT, "")).containsExactly(Question.DURATION, Question.PEAK);
    Pulse pulse = Imports.read(file(BRUKER), QUBIT, "duration=20 ns & peak=20 MHz");
    assertWaveform(pulse, 0, 20, 0, -5, 0);
    assertWaveform(pulse, 1, 0, 10, 0, -2);
  }

  @Test
  void openPulseAsksForRateAndScale() {
    assertThat(open(OPENPULSE, QUBIT, "")).containsExactly(Question.RATE, Question.PEAK);
    Pulse pulse = Imports.read(file(OPENPULSE), QUBIT, "rate=200 MS/s & peak=20 MHz");
    assertWaveform(pulse, 0, 20, 0, -5, -2);
    assertWaveform(pulse, 1, 0, 10, -10, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {OPEN_CONTROLS, OPEN_CONTROLS_JSON})
  void openControlsSegmentsAreCutIntoSlices(String text) {
    Pulse pulse = Imports.read(file(text), QUBIT, "");
    assertWaveform(pulse, 0, 10, 0, 0, 0);
    assertWaveform(pulse, 1, 0, 5, 5, 5);
    assertWaveform(pulse, 2, 0, 1, 1, 1);
    Problem byNumber = Specs.change(Imports.QUBIT, "control3.operator=N[1]").resolve();
    assertWaveform(Imports.read(file(text), byNumber, ""), 2, 0, -1, -1, -1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "azimuthal_angles,detuning,duration,maximum_rabi_rate,rabi_rates\n0,%s,2e-08,0.0,nan\n",
        "amplitude_x,amplitude_y,detuning,duration,maximum_rabi_rate\nnan,-nan,%s,2e-08,0.0\n",
        "{\"amplitude_x\": [NaN], \"amplitude_y\": [\n NaN\n], \"detuning\": [%s],"
            + " \"duration\": [2e-08], \"maximum_rabi_rate\": 0.0}"
      })
  void openControlsWritesNanWhereThereIsNoDrive(String layout) {
    String text = layout.replace("%s", "6283185.307179586");
    Pulse pulse = Imports.read(file(text), QUBIT, "");
    assertWaveform(pulse, 0, 0, 0, 0, 0);
    assertWaveform(pulse, 2, 1, 1, 1, 1);
    assertThatThrownBy(() -> Imports.read(file(text.replace("0.0", "5.0")), QUBIT, ""))
        .hasMessageContaining("Segment 1 has nan");
    assertThatThrownBy(() -> Imports.read(file(layout.replace("%s", "NaN")), QUBIT, ""))
        .hasMessageContaining("detuning");
  }

  @Test
  void numpyIntegersOfEveryWidthAreRead() throws IOException, InterruptedException {
    List<String> written =
        Python.run(
            folder,
            """
            import numpy as np
            for i, kind in enumerate(o + s + w for o in '<>' for s in 'iu' for w in '1248'):
                ends = np.iinfo(np.dtype(kind))
                x = np.array([ends.min, ends.max, 0, 1], kind)
                np.savez(f'{i}.npz', x=x, t=np.arange(0, 20, 5).astype(kind))
                print(float(ends.min), float(ends.max))
            """);
    assertThat(written).hasSize(16);
    for (int i = 0; i < written.size(); i++) {
      double[] ends =
          Stream.of(written.get(i).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      Pulse pulse =
          Imports.read(folder.resolve(i + ".npz"), QUBIT, "time-unit=ns & amplitude-unit=rad/ns");
      assertThat(pulse.waveform(0)).containsExactly(ends[0], ends[1], 0, 1);
    }
  }

  @Test
  void aPartWithNoControlIsNeverDropped() {
    Problem noZ = Imports.QUBIT.remove(Section.CONTROL, 2).resolve();
    assertThatThrownBy(() -> Imports.read(file(OPEN_CONTROLS), noZ, ""))
        .hasMessageContainingAll("along Z", "no control");
  }

  @Test
  void anotherDurationIsKeptOrStretchedOnlyOnRequest() {
    Problem longer = Specs.change(Imports.QUBIT, "pulse.duration=40 ns").resolve();
    assertThat(open(OPEN_CONTROLS, longer, "")).containsExactly(Question.FIT);
    assertWaveform(Imports.read(file(OPEN_CONTROLS), longer, "fit=keep"), 0, 10, 0, 0, 0);
    assertWaveform(
        Imports.read(file(OPEN_CONTROLS), longer, "fit=stretch"), 0, 5, 5, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void ourCsvOnFinerSlicesIsAveraged() {
    Pulse pulse = RandomProblems.pulse(PAIR, 1);
    String fine = Imports.export(PulseFormat.CSV, PAIR, Resampling.to(2.5, PAIR, pulse)).text();
    assertThat(Imports.read(file(fine), PAIR, "").toArray())
        .containsExactly(pulse.toArray(), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1;0.2;0.3|from=quandary|spline coefficients",
        "0.1;0.2;0.3||--from",
        "# t u;0 1;5 2;11 3||equal steps",
        "##NPOINTS= 3;##XYPOINTS= (XY..XY);1, 0||NPOINTS",
        "##XYPOINTS= (XY..XY);1, 0;1, x||line 3",
        "OPENQASM 3 waveform w = gaussian(1, 2, 3)||lists of samples",
        "OPENQASM 3 waveform w = [1, 2 3]||Sample 2",
        "rabi_rate,duration,maximum_rabi_rate;1,1,1||azimuthal_angle",
        "rabi_rate,azimuthal_angle,duration,maximum_rabi_rate;1,0,-1,1||below zero",
        "##XYPOINTS= (XY..XY);1, 0|duration=20 & peak=1 MHz|--duration: \"20\" needs a unit"
      })
  void badFilesNameTheCause(String lines, String answers, String cause) {
    assertThatThrownBy(
            () ->
                Imports.read(file(lines.replace(';', '\n')), QUBIT, Objects.toString(answers, "")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void damagedFilesEndInNothingButInputErrors() throws IOException {
    List<byte[]> samples = new ArrayList<>();
    Stream.of(QUANDARY, KROTOV, BRUKER, OPENPULSE, OPEN_CONTROLS, OPEN_CONTROLS_JSON)
        .forEach(text -> samples.add(text.getBytes(StandardCharsets.UTF_8)));
    for (PulseFormat format :
        List.of(PulseFormat.NPZ, PulseFormat.OPENPULSE, PulseFormat.VARIAN, PulseFormat.SIEMENS)) {
      List<Path> files =
          Imports.export(format, QUBIT, RandomProblems.pulse(QUBIT, 1))
              .save(folder.resolve("whole"));
      samples.add(Files.readAllBytes(files.get(0)));
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(samples.get(6)))) {
      while (!zip.getNextEntry().getName().equals("amplitudes.npy")) {
        zip.closeEntry();
      }
      samples.add(zip.readAllBytes());
    }
    String answers =
        "time-unit=ns & amplitude-unit=MHz & controls=x & duration=20ns & peak=1MHz & rate=1GHz &"
            + " fit=keep";
    byte[] marks = "0919-+.,e \n\t#[]{}\";(".getBytes(StandardCharsets.UTF_8);
    SplittableRandom random = new SplittableRandom(1);
    Path file = folder.resolve("damaged");
    int refused = 0;
    int trials = 1500;
    for (int trial = 0; trial < trials; trial++) {
      byte[] whole = samples.get(trial % samples.size());
      byte[] bytes =
          Arrays.copyOf(
              whole, random.nextInt(4) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      for (int change = random.nextInt(4); change > 0; change--) {
        bytes[random.nextInt(bytes.length)] = marks[random.nextInt(marks.length)];
      }
      try {
        Imports.read(Files.write(file, bytes), QUBIT, answers);
      } catch (InputException clear) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, trials - 1);
  }

  private List<Question> open(String text, Problem problem, String answers) {
    ImportPrompts prompts = Imports.prompts(answers);
    assertThatThrownBy(() -> PulseImport.read(List.of(file(text)), problem, prompts))
        .isInstanceOf(ImportPrompts.Unanswered.class);
    return prompts.asked().stream()
        .filter(ImportPrompts.Asked::open)
        .map(ImportPrompts.Asked::question)
        .toList();
  }

  private Path file(String text) {
    Path file = folder.resolve("pulse");
    AtomicFile.write(file, text);
    return file;
  }
}
