package org.pulsewright.ui.runs;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pulsewright.ui.shell.Menus;
import org.pulsewright.ui.shell.Shell;
import org.pulsewright.ui.shell.Widgets;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.Optimiser;

/** The buttons and menu items that start and stop runs, and the reason why Run is blocked. */
final class RunControls {
  /** An action as it appears in the Run menu and on the toolbar. */
  private record Command(
      String id, String text, String keys, String help, BooleanSupplier enabled, Runnable action) {}

  private static final double WIDTH_FOR_WORDS = 1040;

  private final Shell shell;
  private final RunActions actions;

  RunControls(Shell shell, RunActions actions) {
    this.shell = shell;
    this.actions = actions;
  }

  void install() {
    Command run =
        new Command(
            "run",
            "Run",
            "Shortcut+R",
            "design a pulse for the problem on the left",
            actions::canRun,
            actions::run);
    Command stop =
        new Command(
            "stop",
            "Stop",
            "Shortcut+Period",
            "end the run and keep its best pulse; again, to skip its last check",
            actions::canStop,
            actions::stop);
    Command resume =
        new Command(
            "continue",
            "Continue",
            "Shortcut+Shift+R",
            "go on optimising the selected run, on its own problem",
            actions::canContinue,
            actions::continueSelected);
    Command restart =
        new Command(
            "start-from",
            "Start from this pulse",
            "Shortcut+T",
            "optimise the problem on the left in a new run that starts from the pulse on show",
            actions::canStartFromSelected,
            actions::startFromSelected);
    Command compare =
        new Command(
            "compare-orders",
            "Compare orders",
            "Shortcut+K",
            "design pulses of order 0, 1 and 2 and compare them. This needs an uncertainty",
            actions::canCompareOrders,
            actions::compareOrders);
    shell.menus().add(Menus.Group.RUN_CONTROL, item(run), item(stop), item(resume));
    shell.menus().add(Menus.Group.RUN_MORE, item(restart), item(compare));
    Button first = button(run, Feather.PLAY);
    first.getStyleClass().addAll(Styles.ACCENT, "run-button");
    Button second = button(stop, Feather.SQUARE);
    List<Button> buttons =
        List.of(
            first,
            second,
            quiet(button(resume, Feather.FAST_FORWARD)),
            quiet(button(restart, Feather.CORNER_DOWN_RIGHT)),
            quiet(button(compare, Feather.LAYERS)));
    shell.toolbar().addAll(buttons);
    // The focus would jump from a button that is being disabled to some unrelated control.
    shell
        .workspace()
        .optimiser()
        .phaseProperty()
        .subscribe(
            (before, now) -> {
              if (shell.scene().getFocusOwner() instanceof Button owner
                  && buttons.contains(owner)) {
                Platform.runLater((now == Optimiser.Phase.IDLE ? first : second)::requestFocus);
              }
            });
    shell.statusBar().addAll(ready(), obstacle());
    focusOnceEnabled(first);
  }

  /** Run is disabled until the first problem is resolved; then Space or Enter should press it. */
  private static void focusOnceEnabled(Button button) {
    button
        .disabledProperty()
        .addListener(
            new ChangeListener<>() {
              @Override
              public void changed(
                  ObservableValue<? extends Boolean> disabled, Boolean before, Boolean now) {
                if (!now) {
                  disabled.removeListener(this);
                  Platform.runLater(button::requestFocus);
                }
              }
            });
  }

  private MenuItem item(Command command) {
    MenuItem item =
        Widgets.item("menu-" + command.id(), command.text(), command.keys(), command.action());
    item.disableProperty().bind(actions.unless(command.enabled()));
    return item;
  }

  private Button button(Command command, Ikon icon) {
    Button button = new Button(command.text(), new FontIcon(icon));
    button.setId(command.id());
    button.setMinWidth(Region.USE_PREF_SIZE);
    String keys = KeyCombination.keyCombination(command.keys()).getDisplayText();
    button.setTooltip(Widgets.tooltip(command.text() + ": " + command.help() + " (" + keys + ")"));
    button.setOnAction(event -> command.action().run());
    button.disableProperty().bind(actions.unless(command.enabled()));
    return button;
  }

  /** A lesser button, which shows only its icon in a narrow window. */
  private Button quiet(Button button) {
    button.getStyleClass().add("quiet");
    BooleanBinding narrow =
        shell
            .scene()
            .widthProperty()
            .lessThan(shell.look().scaleProperty().multiply(WIDTH_FOR_WORDS));
    button
        .contentDisplayProperty()
        .bind(
            Bindings.when(narrow).then(ContentDisplay.GRAPHIC_ONLY).otherwise(ContentDisplay.LEFT));
    return button;
  }

  private Label ready() {
    Label label = Widgets.label("Ready. Press Run to design a pulse.", Styles.TEXT_MUTED);
    Widgets.showWhile(label, actions.unless(() -> !actions.canRun() || actions.hasSelection()));
    return label;
  }

  private Label obstacle() {
    ObservableValue<String> reason =
        shell.workspace().draft().resolutionProperty().map(Draft.Resolution::obstacle);
    Label label = Widgets.label("", "run-obstacle");
    label.setId("run-obstacle");
    label.setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
    label.textProperty().bind(reason.map(text -> "Cannot run. " + text.replace('\n', ' ')));
    label.setTooltip(Widgets.tooltip(""));
    label.getTooltip().textProperty().bind(reason);
    Widgets.showWhile(label, reason.map(text -> !text.isEmpty()));
    return label;
  }
}
