package org.pulsewright.ui;

import org.pulsewright.ui.shell.Feature;
import java.util.List;
import java.nio.file.Path;

/** The parts of the window, in the order in which they are installed. */
final class Features {
  private Features() {}

  static List<Feature> all(List<Path> toOpen) {
    return List.of(
        new RunsFeature(),
        new DocumentFeature(toOpen),
        new EditorFeature(),
        new InspectFeature(),
        new DynamicsFeature(),
        new DrawingFeature(),
        new LibraryFeature(),
        new SpectrumFeature(),
        new ExchangeFeature(),
        new LearnFeature());
  }
}
