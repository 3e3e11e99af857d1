package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.files.exchange.codec.ImportPrompts;
import org.pulsewright.files.exchange.codec.Question;
import org.pulsewright.files.exchange.codec.SampleScale;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.Keywords;

/** Short ways to import in tests. */
final class Imports {
  /** One qubit whose controls are Rabi rates along X, Y and Z, on four slices of 5 ns. */
  static final ProblemSpec QUBIT =
      Specs.change(
              Specs.PAIR,
              "system.sites=1 & target.gate=x & control1.operator=0.5 X[1] & control2.operator=0.5"
                  + " Y[1]")
          .withTables(Section.DRIFT, List.of())
          .add(
              Table.of(Section.CONTROL)
                  .with(Keys.NAME, "z")
                  .with(Keys.OPERATOR, "0.5 Z[1]")
                  .with(Keys.LIMIT, "50 MHz"));

  private Imports() {}

  /** Takes answers such as {@code time-unit=ns & peak=3 MHz}. */
  static ImportPrompts prompts(String answers) {
    Map<Question, String> given = new EnumMap<>(Question.class);
    for (String answer : answers.split(" & ", -1)) {
      if (!answer.isEmpty()) {
        String[] parts = answer.split("=", 2);
        given.put(Keywords.parse(parts[0], Question.values()), parts[1]);
      }
    }
    return new ImportPrompts(given);
  }

  static Pulse read(Path file, Problem problem, String answers) {
    return PulseImport.read(List.of(file), problem, prompts(answers)).pulse();
  }

  static PulseExport export(PulseFormat format, Problem problem, Pulse pulse) {
    return PulseExport.of(format, problem, pulse, SampleScale.DEFAULT, ExecutionContext.on(1));
  }

  /** Asserts a control's amplitudes in MHz. */
  static void assertWaveform(Pulse pulse, int control, double... megahertz) {
    assertThat(Arrays.stream(pulse.waveform(control)).map(Unit.MHZ::fromInternal).toArray())
        .containsExactly(megahertz, within(1e-9));
  }
}
