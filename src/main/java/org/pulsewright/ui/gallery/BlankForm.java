package org.pulsewright.ui.gallery;

import java.util.function.Consumer;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.ui.document.StartingPoint;
import org.pulsewright.ui.shell.Assets;
import org.pulsewright.ui.workspace.Background;

/** The least problem that can be run, to build on. */
final class BlankForm extends StartForm {
  static final String ID = "blank";
  static final String TITLE = "Blank";

  private static final String FILE = "gallery/blank.toml";

  private final Background background;

  BlankForm(Background background) {
    super(TITLE, "An X gate on one qubit with two controls, and nothing else.");
    this.background = background;
    getChildren()
        .add(
            paragraph(
                "Add qubits, couplings, decoherence and uncertainties with the + buttons on the left of the window."));
  }

  @Override
  void create(Consumer<StartingPoint> then) {
    background.once(
        "The blank problem could not be read",
        execution -> StartingPoint.of(ProblemFile.parse(Assets.text(FILE), FILE).spec(), ID),
        then);
  }
}
