package org.coreep.bench.work;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A real matrix whose entries are sums of two doubles. Libraries make an object of each such entry,
 * which is too slow for the 10⁹ operations of a 500×1000 problem.
 */
final class DoubleDouble {
  private static final class Row {
    final double[] high;
    final double[] low;

    Row(double[] high) {
      this.high = high;
      this.low = new double[high.length];
    }

    /** Adds a multiple of another row. The rounding errors of the high parts are found exactly. */
    void add(double factorHigh, double factorLow, Row other) {
      for (int j = 0; j < high.length; j++) {
        double product = factorHigh * other.high[j];
        double productError = Math.fma(factorHigh, other.high[j], -product);
        double sum = high[j] + product;
        double taken = sum - high[j];
        double sumError = (high[j] - (sum - taken)) + (product - taken);
        double rest =
            low[j]
                + (productError + sumError)
                + (factorHigh * other.low[j] + factorLow * other.high[j]);
        high[j] = sum + rest;
        low[j] = rest - (high[j] - sum);
      }
    }

    Row times(double factorHigh, double factorLow) {
      Row product = new Row(new double[high.length]);
      product.add(factorHigh, factorLow, this);
      return product;
    }
  }

  private final List<Row> rows;

  private DoubleDouble(List<Row> rows) {
    this.rows = rows;
  }

  /** Takes over the arrays. */
  static DoubleDouble of(double[][] entries) {
    return new DoubleDouble(
        Arrays.asList(Arrays.stream(entries).map(Row::new).toArray(Row[]::new)));
  }

  double[][] rounded() {
    return rows.stream().map(row -> row.high).toArray(double[][]::new);
  }

  DoubleDouble transposed() {
    DoubleDouble transposed = of(new double[columns()][rows.size()]);
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < columns(); j++) {
        transposed.rows.get(j).high[i] = rows.get(i).high[j];
        transposed.rows.get(j).low[i] = rows.get(i).low[j];
      }
    }
    return transposed;
  }

  DoubleDouble times(DoubleDouble other) {
    DoubleDouble product = of(new double[rows.size()][other.columns()]);
    IntStream.range(0, rows.size())
        .parallel()
        .forEach(
            i -> {
              Row factors = rows.get(i);
              for (int k = 0; k < columns(); k++) {
                product.rows.get(i).add(factors.high[k], factors.low[k], other.rows.get(k));
              }
            });
    return product;
  }

  /** M⁻¹ B by Gauss-Jordan elimination with partial pivoting. It uses up both matrices. */
  DoubleDouble solve(DoubleDouble b) {
    for (int k = 0; k < rows.size(); k++) {
      int pivot = pivot(k);
      Collections.swap(rows, k, pivot);
      Collections.swap(b.rows, k, pivot);
      normalise(k, b);
      eliminate(k, b);
    }
    return b;
  }

  private int pivot(int k) {
    int best = k;
    for (int i = k + 1; i < rows.size(); i++) {
      if (Math.abs(rows.get(i).high[k]) > Math.abs(rows.get(best).high[k])) {
        best = i;
      }
    }
    return best;
  }

  /** Divides by the pivot, whose reciprocal gets its low part from one step of Newton's method. */
  private void normalise(int k, DoubleDouble b) {
    Row row = rows.get(k);
    double high = 1 / row.high[k];
    double low = high * (Math.fma(-high, row.high[k], 1) - high * row.low[k]);
    rows.set(k, row.times(high, low));
    b.rows.set(k, b.rows.get(k).times(high, low));
  }

  private void eliminate(int k, DoubleDouble b) {
    IntStream.range(0, rows.size())
        .parallel()
        .filter(i -> i != k)
        .forEach(
            i -> {
              Row row = rows.get(i);
              b.rows.get(i).add(-row.high[k], -row.low[k], b.rows.get(k));
              row.add(-row.high[k], -row.low[k], rows.get(k));
            });
  }

  private int columns() {
    return rows.get(0).high.length;
  }
}
