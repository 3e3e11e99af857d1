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
              Table.of(Section.TOP, "name", "Two qubits"),
              Table.of(Section.SYSTEM, "sites", "2"),
              Table.of(Section.DRIFT, "operator", "X[i] X[i+1]", "strength", "10 MHz"),
              Table.of(Section.CONTROL, "name", "x", "operator", "X[i]", "limit", "50 MHz"),
              Table.of(Section.CONTROL, "name", "y", "operator", "Y[i]", "limit", "50 MHz"),
              Table.of(Section.DECOHERENCE, "t1", "30 us", "t2", "20 us"),
              Table.of(Section.UNCERTAINTY, "name", "eps", "operator", "Z[1]", "sigma", "1 MHz"),
              Table.of(Section.TARGET, "gate", "cnot"),
              Table.of(Section.PULSE, "duration", "20 ns", "step", "5 ns")));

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
