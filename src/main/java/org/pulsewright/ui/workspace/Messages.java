package org.pulsewright.ui.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.pulsewright.text.InputException;
import org.pulsewright.ui.caption.FieldNames;

/** What the window has to tell: a passing note for the status bar, and a notice that stays. */
public final class Messages {
  /** Something that users must see. It stands above the plots until they dismiss it. */
  public record Notice(boolean error, String text) {}

  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final ReadOnlyObjectWrapper<Optional<Notice>> notice =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  /** The cause of a failure, in words for users. */
  public static String describe(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return "There is not enough memory. Your work is intact; use fewer sites or slices, or a"
          + " lower order.";
    }
    boolean forUsers =
        cause instanceof InputException
            || cause instanceof IOException
            || cause instanceof UncheckedIOException;
    String message = cause.getMessage();
    // A message that opens with a key is about the editor's problem, not about a line of a file.
    if (forUsers && message != null && message.startsWith("[")) {
      return FieldNames.inWords(message);
    }
    return forUsers && message != null
        ? message
        : "An internal error (" + cause + "). Help > Log file has the details for a bug report.";
  }

  public void status(String text) {
    status.set(text);
  }

  public void warn(String text) {
    notice.set(Optional.of(new Notice(false, FieldNames.inWords(text))));
  }

  public void error(String text) {
    notice.set(Optional.of(new Notice(true, text)));
  }

  /** Shows "{@code what}: the cause". */
  public void error(String what, Throwable cause) {
    error(what + ": " + describe(cause));
  }

  public void dismiss() {
    notice.set(Optional.empty());
  }

  public ReadOnlyStringProperty statusProperty() {
    return status.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Optional<Notice>> noticeProperty() {
    return notice.getReadOnlyProperty();
  }
}
