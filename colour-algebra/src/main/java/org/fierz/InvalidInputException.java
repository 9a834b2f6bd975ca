package org.fierz;

/**
 * Input that Fierz cannot use. The message is written for the user: it names the place and, where
 * there is one, the mend.
 */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
