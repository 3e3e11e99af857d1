package org.pulsewright.files.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsewright.RandomProblems;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Specs;

class QutipScriptTest {
  /** Dense ones have the fourth power of the dimension as entries, and take minutes to apply. */
  @Test
  void superoperatorsAreSparse(@TempDir Path folder) throws Exception {
    Problem problem =
        Specs.with("system.levels=[4, 5] & target.gate= & target.state=ghz & decoherence.t2=50 ns");
    Imports.export(PulseFormat.QUTIP_SCRIPT, problem, RandomProblems.pulse(problem, 1))
        .save(folder.resolve("simulate.py"));
    String code =
        """
        from simulate import *
        liouvillian, _ = next(liouvillians([operator(terms) for _, _, terms in JUMPS]))
        print(type(liouvillian.data).__name__.lower())
        """;
    assertThat(Python.run(folder, code)).singleElement().asString().contains("csr");
  }
}
