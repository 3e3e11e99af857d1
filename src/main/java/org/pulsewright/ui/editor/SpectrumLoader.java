package org.pulsewright.ui.editor;

import org.pulsewright.files.problem.SpectrumTable;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.Workspace;

/** Asks for a table of a measured spectrum, reads it in the background and gives it to a noise. */
final class SpectrumLoader {
  private final Workspace workspace;
  private final Choosers choosers;
  private final Draft draft;

  SpectrumLoader(Workspace workspace, Choosers choosers) {
    this.workspace = workspace;
    this.choosers = choosers;
    this.draft = workspace.draft();
  }

  void load(Place noise) {
    choosers
        .open(
            "Load a measured spectrum",
            Choosers.Filter.of("Tables", "*.csv", "*.tsv", "*.txt", "*.dat"),
            Choosers.Filter.of("All files", "*"))
        .ifPresent(
            file -> {
              Table asked = draft.spec().table(Section.NOISE, noise.index());
              workspace
                  .background()
                  .once(
                      "Could not load the spectrum",
                      execution -> SpectrumTable.read(file),
                      spectrum -> setSpectrum(asked, spectrum));
            });
  }

  /** The noise is looked up again, since the problem may have changed while the file was read. */
  private void setSpectrum(Table noise, SpectrumTable spectrum) {
    int index = draft.spec().tables(Section.NOISE).indexOf(noise);
    if (index < 0) {
      workspace.messages().warn("The noise changed while its spectrum was read. Load it again.");
      return;
    }
    draft.edit("load spectrum", draft.spec().replace(index, spectrum.into(noise)));
    workspace.messages().status("Loaded a spectrum of " + spectrum.points().size() + " points.");
    if (!spectrum.notes().isEmpty()) {
      workspace.messages().warn(String.join(" ", spectrum.notes()));
    }
  }
}
