package org.pulsewright.files.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsewright.files.io.Csv;
import org.pulsewright.files.io.TextTable;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.text.InputException;

class PulseFileTest {
  private static final Problem PROBLEM =
      Specs.with("system.sites=1 & target.gate=x & pulse.duration=5 ns & pulse.step=2.5 ns");
  private static final String CLEAN = "time (ns),x1 (MHz),y1 (MHz)\n0,1.234,-20\n2.5,1500,0.25\n";

  private static Pulse parse(String text) {
    return PulseFile.parse(text, "u.csv", PROBLEM);
  }

  @Test
  void aPulseIsWrittenAsItWasRead() {
    assertThat(parse(CLEAN).at(1, 0)).isCloseTo(-2 * Math.PI * 0.02, within(1e-16));
    assertThat(PulseFile.text(PROBLEM, parse(CLEAN))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time (ns);x1 (MHz);y1 (MHz)\n0;1,234;-20\n2,5;1.500;0,25",
        "sep=;\ntime (ns);x1 (MHz);y1 (MHz);;\n0;1.234;-20;;\n;;;;\n2.5;1500;0.25;;\n;;;;",
        "time (ns)\tx1 (MHz)\ty1 (MHz)\n0\t1,234\t−20\n2,5\t1 500\t0,25",
        "# time (ns) x1 (MHz) y1 (MHz)\n  0 1.234   -2e1\n2.5  1500 .25",
        "Run 7 of 2026,,\n\n# note\nY1 [mhz], TIME(ns) ,x1 (GHz)\n\n-20, 0 ,0.001234\n0.25,2.5,1.5\nEnd of data",
        "\"time (ns)\",\"x1 (MHz)\",\"y1 (MHz)\"\n\"0\",\"1,234\",\"-20\"\n\"2,5\",\"1500\",\"0,25\"",
        "time (μs),x1 (MHz),y1 (MHz),note\n0,1.234,-20,first\n0.0025,\"1,500\",0.25",
        "time,x1,y1\nns,(MHz),MHz\n0,1.234,(20)\n2.5,1500,0.25",
        ",time (ns),x1 (MHz),y1 (MHz)\n0,0,1.234,-20\n1,2.5,1500,0.25"
      })
  void untidyTablesGiveTheSamePulse(String text) {
    assertThat(parse(text).toArray()).containsExactly(parse(CLEAN).toArray(), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.234 | NaN | u.csv, line 2, column \"x1 (MHz)\": Expected a finite number",
        "1.234 | 1.2x | line 2",
        "2.5, | #DIV/0!, | line 3, column \"time (ns)\"",
        "1.234 | '' | line 2, column \"x1 (MHz)\": The value is missing",
        "1.234 | 1,234 | line 2: The row has 4 cells",
        "1.234 | 1e300 | too large",
        "2.5, | 2.6, | line 3: The time is 2.6 ns, but slice 2 starts at 2.5 ns",
        "2.5,1500,0.25 | '' | has 1 row, but the problem has 2 slices",
        "y1 | z1 | \"z1\" is not a control",
        "y1 | x1 | twice",
        "y1 (MHz) | note | no column for y1",
        "y1 (MHz) | y1 | needs a unit",
        "y1 (MHz) | y1 (mHz) | millihertz",
        "time (ns),x1 (MHz),y1 (MHz) | '' | no header"
      })
  void whatDoesNotFitIsExplained(String old, String wrong, String message) {
    assertThatThrownBy(() -> parse(CLEAN.replace(old, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a;b\n1;1.234", "a\tb\n1\t1,234", "a;b;c\n0.5;0,5;1,234"})
  void aMarkThatCouldGroupThousandsIsNotGuessed(String text) {
    TextTable table = TextTable.parse(text, "t.csv");
    assertThatThrownBy(() -> table.column(table.columns() - 1))
        .hasMessageContaining("line 2")
        .hasMessageContaining("ambiguous");
  }

  @Test
  void namesAreNeverFormulas() {
    assertThat(new Csv("=1+1", "@x", " -y", "a,\"b\"").row(-1.5, "+z", 3, null).text())
        .isEqualTo("'=1+1,'@x,' -y,\"a,\"\"b\"\"\"\n-1.5,'+z,3,\n");
  }

  @Test
  void theLocaleChangesNothing() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertThat(PulseFile.text(PROBLEM, parse(CLEAN.replace("time", "TIME")))).isEqualTo(CLEAN);
    } finally {
      Locale.setDefault(usual);
    }
  }
}
