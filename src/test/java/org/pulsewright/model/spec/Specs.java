package org.pulsewright.model.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsewright.model.Problem;

/** A small valid problem for tests to change. */
public final class Specs {
  /** Two qubits with a coupling, four controls and one uncertainty, on four slices. */
  public static final ProblemSpec PAIR =
      new ProblemSpec(
          List.of(
              Table.of(Section.TOP).with(Keys.TITLE, "Two qubits"),
              Table.of(Section.SYSTEM).with(Keys.SITE_COUNT, "2"),
              Table.of(Section.DRIFT)
                  .with(Keys.OPERATOR, "X[i] X[i+1]")
                  .with(Keys.STRENGTH, "10 MHz"),
              Table.of(Section.CONTROL)
                  .with(Keys.NAME, "x")
                  .with(Keys.OPERATOR, "X[i]")
                  .with(Keys.LIMIT, "50 MHz"),
              Table.of(Section.CONTROL)
                  .with(Keys.NAME, "y")
                  .with(Keys.OPERATOR, "Y[i]")
                  .with(Keys.LIMIT, "50 MHz"),
              Table.of(Section.DECOHERENCE).with(Keys.T1, "30 us").with(Keys.T2, "20 us"),
              Table.of(Section.UNCERTAINTY)
                  .with(Keys.NAME, "eps")
                  .with(Keys.OPERATOR, "Z[1]")
                  .with(Keys.SIGMA, "1 MHz"),
              Table.of(Section.TARGET).with(Keys.GATE, "cnot"),
              Table.of(Section.PULSE).with(Keys.DURATION, "20 ns").with(Keys.STEP, "5 ns")));

  private Specs() {}

  /** Applies changes such as {@code system.sites=3 & control2.limit=}, counting tables from 1. */
  public static ProblemSpec change(ProblemSpec spec, String changes) {
    ProblemSpec changed = spec;
    for (String change : changes.split(" & ", -1)) {
      String[] keyAndValue = change.split("=", 2);
      changed = changed.with(place(keyAndValue[0]), keyAndValue[1]);
    }
    return changed;
  }

  /** {@link #PAIR} after some changes, resolved. */
  public static Problem with(String changes) {
    return change(PAIR, changes).resolve();
  }

  /** The problem has one fault, at a place such as {@code drift.operator}, with these words. */
  static void assertFault(ProblemSpec spec, String place, String words) {
    List<Fault> faults = spec.faults();
    assertThat(faults).extracting(Fault::place).as("%s", faults).containsExactly(place(place));
    assertThat(faults.get(0).message()).contains(words);
  }

  private static Place place(String text) {
    Matcher parts = Pattern.compile("([a-z_]+)(\\d?)\\.(\\w*)").matcher(text);
    assertThat(parts.matches()).as(text).isTrue();
    int index = parts.group(2).isEmpty() ? 0 : Integer.parseInt(parts.group(2)) - 1;
    return new Place(
        Section.valueOf(parts.group(1).toUpperCase(Locale.ROOT)), index, parts.group(3));
  }
}
