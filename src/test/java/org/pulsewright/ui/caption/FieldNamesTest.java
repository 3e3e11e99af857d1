package org.pulsewright.ui.caption;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[[control]] 2, limit: No.;Control 2 › Limit: No.",
        "Raise [system] levels, and go on.;Raise System › Levels, and go on.",
        "Add an [[uncertainty]] table.;Add an Uncertainty table.",
        "Give initial_density, with lost = true.;Give “Mixed start”, with “Lost from the model” on.",
        "Found \"[pulse] time_limit $1\" at X[last] in my_run.;Found \"[pulse] time_limit $1\" at X[last] in my_run."
      })
  void syntaxBecomesLabelsAndUsersTextStays(String message, String shown) {
    assertThat(FieldNames.inWords(message)).isEqualTo(shown);
  }
}
