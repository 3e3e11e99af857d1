package org.pulsewright.model;

public final class States {

  private States() {}

  public static Matrix parse(String text, Sites sites) {
    throw new UnsupportedOperationException();
  }
}
