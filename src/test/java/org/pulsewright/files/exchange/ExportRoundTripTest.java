package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.RandomProblems;
import org.pulsewright.analysis.Evaluation;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.files.exchange.waveform.Resampling;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Specs;

class ExportRoundTripTest {
  private static final String HOSTILE = "=a\"b', \\ $(x) ## $$ */ é\n##END= ];import os";

  @TempDir Path folder;

  static Stream<PulseFormat> dataFormats() {
    return PulseFormat.writable().stream().filter(PulseFormat.readable()::contains);
  }

  @ParameterizedTest
  @MethodSource("dataFormats")
  void everyDataFormatKeepsTheFidelity(PulseFormat format) {
    List<Problem> problems = new ArrayList<>();
    problems.add(Specs.with("control2.operator=-0.3 Y[i] & system.levels=[2, 3]"));
    problems.add(Specs.with("control1.operator=X[1] + X[2] & control2.operator=N[i]"));
    problems.add(Imports.QUBIT.resolve());
    IntStream.range(0, 5).forEach(seed -> problems.add(RandomProblems.spec(seed).resolve()));
    for (int i = 0; i < problems.size(); i++) {
      Problem problem = problems.get(i);
      Pulse pulse = RandomProblems.pulse(problem, i);
      Pulse back = outAndBack(format, problem, pulse, "pulse" + i);
      assertThat(back.grid()).isEqualTo(pulse.grid());
      assertThat(back.toArray()).containsExactly(pulse.toArray(), within(1e-11));
      assertThat(Evaluation.fidelity(problem, back, ExecutionContext.on(1)))
          .isCloseTo(Evaluation.fidelity(problem, pulse, ExecutionContext.on(1)), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("dataFormats")
  void aPulseOfZeroOrOfOneSliceComesBack(PulseFormat format) {
    Problem problem = Specs.PAIR.resolve();
    assertThat(outAndBack(format, problem, Pulse.zero(problem), "zero"))
        .isEqualTo(Pulse.zero(problem));
    Problem single = Specs.with("pulse.step=20 ns");
    Pulse pulse = RandomProblems.pulse(single, 1);
    assertThat(outAndBack(format, single, pulse, "one").toArray())
        .containsExactly(pulse.toArray(), within(1e-11));
  }

  @ParameterizedTest
  @MethodSource("dataFormats")
  void namesStayText(PulseFormat format) {
    Problem problem = renamed(Imports.QUBIT.resolve());
    Pulse pulse = RandomProblems.pulse(problem, 1);
    assertThat(outAndBack(format, problem, pulse, "named").toArray())
        .containsExactly(pulse.toArray(), within(1e-11));
  }

  @Test
  void namesAppearOnlyInCommentsAndTitles() {
    Problem problem = renamed(Imports.QUBIT.resolve());
    Pulse pulse = Pulse.zero(problem);
    assertThat(linesWithName(PulseFormat.OPENPULSE, problem, pulse))
        .isNotEmpty()
        .allMatch(line -> line.strip().startsWith("// "));
    assertThat(linesWithName(PulseFormat.BRUKER, problem, pulse))
        .singleElement()
        .asString()
        .matches("##TITLE= [^#$]*");
  }

  @Test
  void rabiRatesCarryTheHalfThatOperatorsLack() {
    Problem problem = Specs.with("pulse.step=20 ns");
    double[] amplitudes = DoubleStream.of(3, 0, -4, 0).map(Unit.MHZ::toInternal).toArray();
    Pulse pulse = new Pulse(problem.grid(), amplitudes);
    assertThat(Imports.export(PulseFormat.BRUKER, problem, pulse).text())
        .contains("duration 20 ns, peak 10 MHz", "1.000000000000E02, 3.068698976458E02");
    double twenty = Unit.MHZ.toInternal(20);
    assertThat(
            PulseExport.of(
                    PulseFormat.OPENPULSE, problem, pulse, scale(twenty), ExecutionContext.on(1))
                .text())
        .contains("Sample rate: 50 MS/s", "Full scale: 20 MHz", "0.3 - 0.4im");
    assertThatThrownBy(
            () ->
                PulseExport.of(
                    PulseFormat.OPENPULSE,
                    problem,
                    pulse,
                    scale(twenty / 4),
                    ExecutionContext.on(1)))
        .hasMessageContainingAll("10 MHz", "5 MHz");
  }

  @Test
  void qutipRunsTheScriptToTheSameFidelity() throws Exception {
    List<Problem> problems =
        List.of(
            reference("state"),
            reference("gate"),
            reference("qudit"),
            reference("general"),
            renamed(reference("qudit").closed()),
            Specs.with(
                "system.levels=[4, 5] & target.gate= & target.state=ghz & decoherence.t2=50 ns"));
    for (int i = 0; i < problems.size(); i++) {
      Imports.export(
              PulseFormat.QUTIP_SCRIPT, problems.get(i), RandomProblems.pulse(problems.get(i), i))
          .save(folder.resolve(i + ".py"));
    }
    List<String> printed =
        Python.run(
                folder,
                "import runpy\nfor i in range(%s): runpy.run_path(f'{i}.py', run_name='__main__')"
                    .formatted(problems.size()))
            .stream()
            .filter(line -> line.startsWith("fidelity"))
            .toList();
    assertThat(printed).hasSize(problems.size());
    for (int i = 0; i < problems.size(); i++) {
      double ours =
          Evaluation.fidelity(
              problems.get(i), RandomProblems.pulse(problems.get(i), i), ExecutionContext.on(1));
      assertThat(Double.parseDouble(printed.get(i).replace("fidelity = ", "")))
          .as("problem %s", i)
          .isCloseTo(ours, within(1e-6));
    }
  }

  @Test
  void numPyLoadsOurArchiveAndWeLoadItsOwn() throws Exception {
    Problem problem = Imports.QUBIT.resolve();
    Pulse pulse = RandomProblems.pulse(problem, 1);
    Imports.export(PulseFormat.NPZ, problem, pulse).save(folder.resolve("ours.npz"));
    Problem free = Imports.QUBIT.with(Keys.FREE_PHASES, "z").resolve();
    Imports.export(PulseFormat.NPZ, free, pulse).save(folder.resolve("phases.npz"));
    List<String> printed =
        Python.run(
            folder,
            """
            import numpy as np
            f = np.load('ours.npz')
            a, t = f['amplitudes'], f['time']
            print(*f['controls'], a.shape, t.tolist(), float(f['duration']), f['amplitude_unit'])
            print(float(a[1, 2]))
            g = np.load('phases.npz')
            print(g['free_phases'], *g['phases'])
            np.savez_compressed('rows.npz', tlist=t.astype(int), amps=a.T.astype('>f8'))
            np.savez('named.npz', t=t, z=a[:, 2], x=a[:, 0], y=a[:, 1])
            np.save('bare.npy', np.asfortranarray(np.column_stack([t, a])))
            edges = np.append(t, 20)
            np.savez('edges.npz', t=edges, amps=a)
            np.savez('uneven.npz', t=[0, 5, 10, 12, 15, 20], amps=a[[0, 1, 2, 2, 3]])
            np.savez('unnamed.npz', t, a)
            np.savez('reversed.npz', a.T, edges)
            np.savez('columns.npz', t, *a.T)
            np.savez('untimed.npz', *a.T)
            np.savez('short.npz', t=t[:2], amps=a)
            np.savez('complex.npz', t=t, amplitudes=a * 1j)
            """);
    assertThat(printed.get(0)).isEqualTo("x y z (4, 3) [0.0, 5.0, 10.0, 15.0] 20.0 rad/ns");
    assertThat(Double.parseDouble(printed.get(1))).isEqualTo(pulse.at(2, 1));
    assertThat(printed.get(2)).startsWith("z ");
    assertThat(Double.parseDouble(printed.get(2).substring(2)))
        .isEqualTo(Evaluation.phases(free, pulse, ExecutionContext.on(1))[0]);
    String units = "time-unit=ns & amplitude-unit=rad/ns";
    for (String name : List.of("rows.npz", "named.npz", "bare.npy")) {
      assertThat(Imports.read(folder.resolve(name), problem, units)).as(name).isEqualTo(pulse);
    }
    for (String name : List.of("edges", "uneven", "unnamed", "reversed", "columns", "untimed")) {
      String answers =
          name.equals("untimed") ? units + " & duration=20 ns & controls=x,y,z" : units;
      assertThat(Imports.read(folder.resolve(name + ".npz"), problem, answers).toArray())
          .as(name)
          .containsExactly(pulse.toArray(), within(1e-15));
    }
    assertThatThrownBy(() -> Imports.read(folder.resolve("short.npz"), problem, units))
        .hasMessageContaining("the lengths are 2, 4");
    assertThatThrownBy(() -> Imports.read(folder.resolve("complex.npz"), problem, units))
        .hasMessageContaining("must hold real numbers");
  }

  @Test
  void resamplingKeepsAreasAndPadsTheLastSample() {
    double[] megahertz = DoubleStream.of(4, 8, -2).map(Unit.MHZ::toInternal).toArray();
    Problem problem = Imports.QUBIT.resolve();
    Pulse pulse = new Pulse(new TimeGrid(3, 3), megahertz);
    Imports.assertWaveform(
        Resampling.to(Resampling.parseStep("2 GS/s"), problem, pulse), 0, 4, 4, 8, 8, -2, -2);
    Imports.assertWaveform(
        Resampling.to(Resampling.parseStep("1.5ns"), problem, pulse), 0, 16.0 / 3, 4.0 / 3);
    Pulse padded = Resampling.to(Resampling.parseStep("500 MSa/s"), problem, pulse);
    Imports.assertWaveform(padded, 0, 6, -1);
    assertThat(padded.grid().duration()).isCloseTo(4, within(1e-12));
    assertThatThrownBy(() -> Resampling.to(1e-9, problem, pulse)).hasMessageContaining("samples");
    assertThatThrownBy(() -> Resampling.parseStep("2.4")).hasMessageContaining("GS/s");
  }

  private static SampleScale scale(double fullScale) {
    return new SampleScale(OptionalDouble.of(fullScale), SampleScale.Imaginary.PLUS_Y);
  }

  private Pulse outAndBack(PulseFormat format, Problem problem, Pulse pulse, String name) {
    Path file = folder.resolve(name + "." + format.extension());
    Imports.export(format, problem, pulse).save(file);
    String answers = pulse.grid().slices() == 1 ? "duration=20 ns" : "time-unit=ns";
    return Imports.read(
        file, problem, format == PulseFormat.QUTIP ? answers + " & amplitude-unit=rad/ns" : "");
  }

  private static List<String> linesWithName(PulseFormat format, Problem problem, Pulse pulse) {
    return Imports.export(format, problem, pulse)
        .text()
        .lines()
        .filter(line -> line.contains("import os"))
        .toList();
  }

  private static Problem reference(String name) {
    return ProblemFile.load(Path.of("src/test/resources/reference", name + ".toml"));
  }

  /** Worse names than a problem file allows, since writers should not rely on its rules. */
  private static Problem renamed(Problem problem) {
    List<Control> controls = new ArrayList<>(problem.controls());
    Control first = controls.get(0);
    controls.set(
        0,
        new Control(
            HOSTILE.replace('\n', ' '),
            first.operator(),
            first.min(),
            first.max(),
            first.modulation(),
            false,
            0,
            first.slew(),
            first.plainUnit()));
    return new Problem(
        HOSTILE,
        problem.sites(),
        problem.drift(),
        problem.varyingDrifts(),
        controls,
        problem.lines(),
        problem.jumps(),
        problem.uncertainties(),
        problem.noises(),
        problem.target(),
        problem.grid(),
        problem.settle(),
        problem.shaping(),
        problem.settings());
  }
}
