package org.coreep.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** What one pass over the slices finds: their number, their sizes, and what is wrong with them. */
final class Survey implements Serializable {
  /** The name of the first column in the rows. */
  static final String INDEX = "index";

  private static final long serialVersionUID = 1L;

  private long length;
  private int side;
  private long indexOfSide;
  private final int[] largest = {Layout.ZERO, Layout.ZERO};
  private int largestProduct = Layout.ZERO;

  /** The sum of h(j + 1) − h(j) over the indices j, for a hash h. */
  private long indexSum;

  private @Nullable String fault;

  /** Refuses rows, of an index and the operands, that do not make up one pair. */
  static Survey of(Dataset<Row> rows, Layout layout) {
    Survey survey =
        rows.javaRDD().aggregate(new Survey(), (sum, row) -> sum.add(layout, row), Survey::add);
    if (survey.fault != null) {
      throw new IllegalArgumentException(survey.fault);
    }
    if (survey.length == 0) {
      throw new IllegalArgumentException("the input has no rows, so the short side is not known");
    }
    // The sum telescopes if each index from 0 on is there once, and else with a chance of 2⁻⁶⁴.
    if (survey.indexSum != hash(survey.length) - hash(0)) {
      throw new IllegalArgumentException(
          misplacedIndex(rows, survey.length) + ": each from 0 to the last must be there once");
    }
    return survey;
  }

  /** The long dimension. */
  long length() {
    return length;
  }

  /** The short dimension. */
  int side() {
    return side;
  }

  /** ⌊log₂⌋ of the largest number in A or in W, or 0 if there is none but zero. */
  int exponent(int operand) {
    return largest[operand] == Layout.ZERO ? 0 : largest[operand];
  }

  /** The largest sum of the exponents of A and W in one slice. */
  int exponentOfProduct() {
    return largestProduct;
  }

  Survey add(Layout layout, Row row) {
    if (fault != null) {
      return this;
    }
    try {
      Piece slice = layout.slice(row);
      int[] exponents = layout.exponents(slice);
      Survey one = new Survey();
      one.length = 1;
      one.side = slice.rows / exponents.length;
      one.indexOfSide = slice.position;
      one.indexSum = hash(slice.position + 1) - hash(slice.position);
      System.arraycopy(exponents, 0, one.largest, 0, exponents.length);
      if (one.largest[0] != Layout.ZERO && one.largest[1] != Layout.ZERO) {
        one.largestProduct = one.largest[0] + one.largest[1];
      }
      return add(one);
    } catch (IllegalArgumentException e) {
      fault = e.getMessage();
      return this;
    }
  }

  private Survey add(Survey other) {
    fault = fault == null ? other.fault : fault;
    if (length == 0) {
      side = other.side;
      indexOfSide = other.indexOfSide;
    } else if (fault == null && other.length > 0 && other.side != side) {
      fault =
          "A has "
              + side
              + " entries at the index "
              + indexOfSide
              + ", but "
              + other.side
              + " at the index "
              + other.indexOfSide;
    }
    length += other.length;
    indexSum += other.indexSum;
    Arrays.setAll(largest, operand -> Math.max(largest[operand], other.largest[operand]));
    largestProduct = Math.max(largestProduct, other.largestProduct);
    return this;
  }

  private static long hash(long index) {
    return new SplittableRandom(index).nextLong();
  }

  /** Of as many indices as there are rows, one must be absent; a repeated one may be why. */
  private static String misplacedIndex(Dataset<Row> rows, long length) {
    Dataset<Row> indices = rows.select(INDEX);
    Row repeated =
        indices.groupBy(INDEX).count().where("count > 1").agg(functions.min(INDEX)).first();
    if (!repeated.isNullAt(0)) {
      return "the index " + repeated.get(0) + " is repeated";
    }
    Dataset<Row> absent = rows.sparkSession().range(length).toDF(INDEX).except(indices);
    return "the index " + absent.agg(functions.min(INDEX)).first().get(0) + " is missing";
  }
}
