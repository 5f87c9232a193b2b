package org.coreep.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** Numbers for people to read. The CSV files keep every digit. */
public final class Figures {
  private static final MathContext DIGITS = new MathContext(3);

  private Figures() {}

  public static String of(double value) {
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-3 && size < 1e6)
        ? new BigDecimal(value).round(DIGITS).toPlainString()
        : String.format(Locale.ROOT, "%.1e", value);
  }

  /** From the least to the greatest. */
  public static String range(Collection<Double> values) {
    DoubleSummaryStatistics all = values.stream().mapToDouble(value -> value).summaryStatistics();
    String least = of(all.getMin());
    String greatest = of(all.getMax());
    return least.equals(greatest) ? least : least + " to " + greatest;
  }
}
