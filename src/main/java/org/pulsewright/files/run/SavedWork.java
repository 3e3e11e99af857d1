package org.pulsewright.files.run;

import java.util.List;
import java.util.Map;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * Everything in the window that is worth keeping.
 *
 * @param spec the problem being edited, which may be invalid
 * @param view whatever else the window wants back, under keys of its own
 */
public record SavedWork(ProblemSpec spec, List<Run> runs, Map<String, String> view) {
  /**
   * A run in the window's list.
   *
   * @param colour an index into the palette
   * @param notes whatever else the window wants back, under keys of its own
   */
  public record Run(
      String name, StoredRun stored, int colour, boolean ticked, Map<String, String> notes) {
    public Run {
      notes = Map.copyOf(notes);
    }
  }

  public SavedWork {
    runs = List.copyOf(runs);
    view = Map.copyOf(view);
  }
}
