package org.pulsewright.files;

import java.util.List;
import org.pulsewright.model.InputException;

public final class Json {

  private Json() {}

  public static String text(Object value) {
    throw new UnsupportedOperationException();
  }

  public static Json parse(String text, String source) {
    throw new UnsupportedOperationException();
  }

  public Json get(String key) {
    throw new UnsupportedOperationException();
  }

  public boolean has(String key) {
    throw new UnsupportedOperationException();
  }

  public double number() {
    throw new UnsupportedOperationException();
  }

  public int whole() {
    throw new UnsupportedOperationException();
  }

  public boolean bool() {
    throw new UnsupportedOperationException();
  }

  public String string() {
    throw new UnsupportedOperationException();
  }

  public List<Json> items() {
    throw new UnsupportedOperationException();
  }

  public InputException expected(String what) {
    throw new UnsupportedOperationException();
  }
}
