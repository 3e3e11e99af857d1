package org.pulsewright.text;

/**
 * Input that breaks a rule. Its message is for users: it names the place, the rule and the value.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
