package org.coreep;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The names of enum constants on the command line and in reports, such as {@code core-ep}. */
final class Labels {
  private Labels() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <E extends Enum<E>> E parse(String setting, String label, E[] constants) {
    for (E constant : constants) {
      if (of(constant).equalsIgnoreCase(label)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(
        "the "
            + setting
            + " '"
            + label
            + "' is unknown: use one of "
            + Arrays.stream(constants).map(Labels::of).collect(Collectors.joining(", ")));
  }
}
