package org.pulsewright.ui;

import java.nio.file.Path;
import java.util.List;
import org.pulsewright.ui.advice.AdviceFeature;
import org.pulsewright.ui.document.DocumentFeature;
import org.pulsewright.ui.drawing.DrawingFeature;
import org.pulsewright.ui.dynamics.DynamicsFeature;
import org.pulsewright.ui.editor.EditorFeature;
import org.pulsewright.ui.exchange.ExchangeFeature;
import org.pulsewright.ui.gallery.GalleryFeature;
import org.pulsewright.ui.help.HelpFeature;
import org.pulsewright.ui.inspect.InspectFeature;
import org.pulsewright.ui.learn.LearnFeature;
import org.pulsewright.ui.library.LibraryFeature;
import org.pulsewright.ui.live.LiveFeature;
import org.pulsewright.ui.runs.RunsFeature;
import org.pulsewright.ui.shell.Feature;
import org.pulsewright.ui.shortest.ShortestFeature;
import org.pulsewright.ui.spectrum.SpectrumFeature;

/** The parts of the window, in the order in which they are installed. */
final class Features {
  private Features() {}

  static List<Feature> all(List<Path> toOpen) {
    return List.of(
        new RunsFeature(),
        new DocumentFeature(toOpen),
        new EditorFeature(),
        new LiveFeature(),
        new InspectFeature(),
        new AdviceFeature(),
        new DynamicsFeature(),
        new DrawingFeature(),
        new LibraryFeature(),
        new ShortestFeature(),
        new SpectrumFeature(),
        new ExchangeFeature(),
        new GalleryFeature(),
        new LearnFeature(),
        new HelpFeature());
  }
}
