package org.pulsewright.files;

import java.util.List;
import org.pulsewright.model.ProblemSpec;

public final class Examples {

  private Examples() {}

  public static List<String> ids() {
    throw new UnsupportedOperationException();
  }

  public static ProblemSpec spec(String id) {
    throw new UnsupportedOperationException();
  }

  public static String text(String id) {
    throw new UnsupportedOperationException();
  }
}
