package org.pulsewright.files.run;

import java.util.List;
import java.util.Map;
import org.pulsewright.model.spec.ProblemSpec;

/**
 * The window's state, as a work file holds it.
 *
 * @param spec the problem being edited, which may be invalid
 * @param view further state of the window, under keys that it chooses
 */
public record SavedWork(ProblemSpec spec, List<Run> runs, Map<String, String> view) {
  /**
   * A run in the window's list.
   *
   * @param colour an index into the palette
   * @param notes further state of the window, under keys that it chooses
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
