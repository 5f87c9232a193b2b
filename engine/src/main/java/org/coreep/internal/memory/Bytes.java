package org.coreep.internal.memory;

import java.util.List;
import java.util.Locale;

/** Sizes for people. */
public final class Bytes {
  private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB", "PiB", "EiB");

  private Bytes() {}

  public static String text(long bytes) {
    int unit = (Long.SIZE - 1 - Long.numberOfLeadingZeros(bytes)) / 10;
    return unit == 0
        ? bytes + " bytes"
        : String.format(
            Locale.ROOT, "%.1f %s", Math.scalb((double) bytes, -10 * unit), UNITS.get(unit - 1));
  }
}
