package org.pulsewright.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How the choices of a problem, such as {@code st-grape}, are spelled in files and flags. */
public final class Keywords {
  private Keywords() {}

  public static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace("_plus_one", "+1").replace('_', '-');
  }

  /** The choice with this spelling, in any letter case and with any spaces or dashes. */
  public static <E extends Enum<E>> E parse(String text, E[] choices) {
    for (E choice : choices) {
      if (bare(of(choice)).equals(bare(text))) {
        return choice;
      }
    }
    List<String> known = Stream.of(choices).map(Keywords::of).toList();
    throw new InputException(Spelling.quote(text) + " is not known." + Spelling.hint(text, known));
  }

  public static boolean parseFlag(String text) {
    if (!bare(text).matches("true|false")) {
      throw new InputException("Expected true or false, but found " + Spelling.quote(text) + ".");
    }
    return bare(text).equals("true");
  }

  private static String bare(String text) {
    return Spelling.fold(text).replaceAll("[-_ ]", "");
  }
}
