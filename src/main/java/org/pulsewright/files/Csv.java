package org.pulsewright.files;

import java.util.List;

public final class Csv {

  public Csv(String... header) {
    throw new UnsupportedOperationException();
  }

  public Csv(List<String> header) {
    throw new UnsupportedOperationException();
  }

  public Csv row(Object... cells) {
    throw new UnsupportedOperationException();
  }

  public Csv row(double[] cells) {
    throw new UnsupportedOperationException();
  }

  public String text() {
    throw new UnsupportedOperationException();
  }

  public static String cell(String text) {
    throw new UnsupportedOperationException();
  }
}
