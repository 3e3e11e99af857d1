package org.pulsewright.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.util.Subscription;
import org.pulsewright.figures.render.Palette;

/** The theme and the size of text, for styles and for whatever is drawn on a canvas. */
public final class Appearance {
  private static final double FONT_SIZE = 12;
  private static final PseudoClass ENLARGED = PseudoClass.getPseudoClass("enlarged");
  private static final Colours LIGHT =
      Colours.of("#ffffff", "#24292f", "#57606a", "#e4e8ec", "#0969da");
  private static final Colours DARK =
      Colours.of("#0d1117", "#c9d1d9", "#8b949e", "#232931", "#58a6ff");

  /** The theme's colours. */
  public record Colours(Color background, Color text, Color muted, Color grid, Color accent) {
    private static Colours of(
        String background, String text, String muted, String grid, String accent) {
      return new Colours(
          Color.web(background),
          Color.web(text),
          Color.web(muted),
          Color.web(grid),
          Color.web(accent));
    }
  }

  private final BooleanProperty dark = new SimpleBooleanProperty();
  private final DoubleProperty scale = new SimpleDoubleProperty(1);

  /** The colour of a run or series. */
  public static Color series(int index) {
    return colour(Palette.colour(index));
  }

  /** A colour given as 0xRRGGBB. */
  public static Color colour(int rgb) {
    return Color.rgb((rgb >> 16) & 0xff, (rgb >> 8) & 0xff, rgb & 0xff);
  }

  public BooleanProperty darkProperty() {
    return dark;
  }

  /** How much larger than usual text and lines are, as for a projector. */
  public DoubleProperty scaleProperty() {
    return scale;
  }

  public double scale() {
    return scale.get();
  }

  public Colours colours() {
    return dark.get() ? DARK : LIGHT;
  }

  /** The window's font at a multiple of its usual size. */
  public Font font(double em) {
    return Font.font(em * FONT_SIZE * scale());
  }

  /** Calls for a repaint whenever the theme or the scale changes, until unsubscribed. */
  public Subscription onChange(Runnable repaint) {
    return dark.subscribe((before, now) -> repaint.run())
        .and(scale.subscribe((before, now) -> repaint.run()));
  }

  /** Makes the application's theme follow this, starting from the one that was last chosen. */
  void applyTheme(Preferences preferences) {
    dark.set(preferences.get("theme").equals("dark"));
    dark.subscribe(
        on -> {
          preferences.set("theme", on ? "dark" : "light");
          Theme theme = on ? new PrimerDark() : new PrimerLight();
          Application.setUserAgentStylesheet(theme.getUserAgentStylesheetBSS());
        });
  }

  /** Makes the text under a root follow the scale. */
  void applyScale(Parent root) {
    scale.subscribe(now -> root.pseudoClassStateChanged(ENLARGED, scale() > 1));
    root.styleProperty().bind(scale.map(now -> "-fx-font-size: " + FONT_SIZE * scale() + "px;"));
  }
}
