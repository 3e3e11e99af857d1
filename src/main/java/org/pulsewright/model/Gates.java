package org.pulsewright.model;

import java.util.List;

public final class Gates {
  public static final List<String> NAMES =
      List.of("i x y z h s t sx cnot cz swap iswap toffoli cccnot qft".split(" "));

  private Gates() {}

  public static Matrix parse(String text, int sites) {
    throw new UnsupportedOperationException();
  }
}
