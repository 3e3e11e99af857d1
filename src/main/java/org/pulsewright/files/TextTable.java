package org.pulsewright.files;

import java.util.List;

public final class TextTable {

  private TextTable() {}

  public static TextTable parse(String text, String source) {
    throw new UnsupportedOperationException();
  }

  public List<String> preamble() {
    throw new UnsupportedOperationException();
  }

  public List<String> header() {
    throw new UnsupportedOperationException();
  }

  public int rows() {
    throw new UnsupportedOperationException();
  }

  public int columns() {
    throw new UnsupportedOperationException();
  }

  public double[] column(int column) {
    throw new UnsupportedOperationException();
  }

  public int line(int row) {
    throw new UnsupportedOperationException();
  }
}
