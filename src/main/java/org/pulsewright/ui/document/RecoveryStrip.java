package org.pulsewright.ui.document;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.shell.Widgets;

/** A strip, not a modal dialog, that offers to restore unsaved work after a crash. */
final class RecoveryStrip extends HBox {
  RecoveryStrip(Recovery recovery) {
    setId("recovery");
    getStyleClass().add("notice");
    setSpacing(8);
    Label text = new Label("", new FontIcon(Feather.LIFE_BUOY));
    text.textProperty()
        .bind(recovery.offerProperty().map(offer -> offer.map(RecoveryStrip::describe).orElse("")));
    Button recover = new Button("Recover");
    recover.setId("recover");
    recover.getStyleClass().add(Styles.ACCENT);
    recover.setOnAction(event -> recovery.recover());
    Button discard = new Button("Discard it");
    discard.setId("discard-recovery");
    discard.setOnAction(event -> recovery.discard());
    Button later =
        Widgets.iconButton(
            "recover-later", Feather.X, "Ask again at the next launch", recovery::postpone);
    getChildren().addAll(text, recover, discard, new Spacer(), later);
    Widgets.showWhile(this, recovery.offerProperty().map(Optional::isPresent));
  }

  private static String describe(Recovery.Offer offer) {
    String name = offer.contents().spec().name();
    return "Pulsewright ended with unsaved work: "
        + (name.isEmpty() ? "a problem" : Spelling.quote(name))
        + " with "
        + Spelling.count(offer.contents().runs().size(), "run")
        + ".";
  }
}
