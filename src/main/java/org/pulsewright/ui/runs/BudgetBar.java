package org.pulsewright.ui.runs;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Background;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.pulsewright.analysis.budget.ErrorBudget;
import org.pulsewright.analysis.budget.ErrorSource;
import org.pulsewright.figures.plots.ErrorPlots;
import org.pulsewright.ui.shell.Appearance;
import org.pulsewright.ui.shell.Widgets;

/** A budget as one bar, with a colour for each kind of cause. */
final class BudgetBar extends Pane {
  private final Map<ErrorSource, Region> segments = new EnumMap<>(ErrorSource.class);
  private final Tooltip parts = Widgets.tooltip("");
  private List<ErrorSource.Share> shares = List.of();

  BudgetBar() {
    setId("budget-bar");
    for (ErrorSource source : ErrorSource.values()) {
      Region segment = new Region();
      segment.setBackground(Background.fill(Appearance.series(ErrorPlots.colour(source))));
      segment.setManaged(false);
      segments.put(source, segment);
    }
    getChildren().addAll(segments.values());
    Tooltip.install(this, parts);
  }

  void show(ErrorBudget budget) {
    shares = ErrorSource.shares(budget);
    String text =
        shares.stream()
            .sorted(Comparator.comparingDouble(share -> -share.fraction()))
            .filter(share -> share.fraction() > 0)
            .map(share -> Math.round(100 * share.fraction()) + " % " + share.source().title())
            .collect(Collectors.joining("\n"));
    parts.setText(text + "\nClick for the whole budget.");
    setAccessibleText(text);
    layoutChildren();
  }

  @Override
  protected void layoutChildren() {
    double x = 0;
    for (ErrorSource.Share share : shares) {
      double width = share.fraction() * getWidth();
      Objects.requireNonNull(segments.get(share.source())).resizeRelocate(x, 0, width, getHeight());
      x += width;
    }
  }
}
