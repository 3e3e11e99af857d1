package org.pulsewright.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pulsewright.log.Log;
import org.pulsewright.ui.WindowTest;

class HelpWindowTest extends WindowTest {
  @AfterEach
  void stopLogging() {
    Log.writeTo(null);
  }

  @Test
  void helpNamesTheFileThatHoldsAFailureWhichNoMessageShowed() {
    Log.writeTo(scratch.resolve("log"));
    doFx(
        () ->
            workspace
                .background()
                .urgent()
                .onFailure(cause -> {})
                .request(execution -> Integer.parseInt("unseen"), result -> {}));
    awaitIdle();
    menu("log-file");
    awaitIdle();

    assertThat(Path.of(lookup("#log-path").queryAs(TextField.class).getText()))
        .content()
        .contains("NumberFormatException", "unseen");
  }
}
