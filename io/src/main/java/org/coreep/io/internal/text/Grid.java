package org.coreep.io.internal.text;

import java.io.IOException;
import org.coreep.io.ReadOptions.DecimalMark;
import org.coreep.io.internal.Filler;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.Order;
import org.coreep.io.internal.Shape;
import org.coreep.io.internal.Target;

/**
 * Rows of cells in a text that does not state its shape. They are scanned twice: first for the
 * shape, the field and the decimal mark, so that the numbers can then go straight to their place.
 */
abstract class Grid {
  interface Visitor {
    /** {@code column} is the cell's place in the file, from 1. */
    void cell(Cell cell, long column) throws IOException;

    default void endRow(long line) throws IOException {}
  }

  /** Visits the cells that hold entries. */
  abstract void scan(Visitor visitor) throws IOException;

  /** What to add to the refusal of a cell. */
  String advice(Cell cell, long column) {
    return "";
  }

  final void read(DecimalMark mark, boolean semicolons, Target target) throws IOException {
    Survey survey = new Survey(mark == DecimalMark.AUTO, semicolons, target);
    scan(survey);
    if (survey.columns == 0) {
      throw new Malformed("the matrix is empty: the file holds no numbers");
    }
    Shape shape = new Shape(survey.rows, survey.columns, survey.complex);
    Numerals numerals = new Numerals(mark == DecimalMark.COMMA ? ',' : survey.marks.decide(target));
    Filler filler = target.allocate(shape).filler(Order.BY_ROWS);
    long[] left = {shape.rows() * shape.columns()};
    scan(
        (cell, column) -> {
          try {
            numerals.parse(cell);
          } catch (Malformed e) {
            throw new Malformed(e.problem() + advice(cell, column)).at(place(cell.line(), column));
          }
          if (left[0]-- > 0) {
            filler.put(numerals.real(), numerals.imaginary());
          }
        });
    if (left[0] != 0) {
      throw new Malformed("the file changed while it was being read");
    }
  }

  static String place(long line, long column) {
    return "line " + line + ", column " + column;
  }

  private static final class Survey implements Visitor {
    /** An endless row is refused after a multiple of this many cells. */
    private static final int CHECK_INTERVAL = 1 << 16;

    final DecimalEvidence marks;
    private final boolean seeksMark;
    private final Target target;
    long rows;
    long columns;
    boolean complex;
    private long cells;
    private long firstLine;

    Survey(boolean seeksMark, boolean semicolons, Target target) {
      this.seeksMark = seeksMark;
      this.target = target;
      marks = new DecimalEvidence(semicolons);
    }

    @Override
    public void cell(Cell cell, long column) throws Malformed {
      complex = complex || Numerals.isComplex(cell);
      if (seeksMark) {
        marks.observe(cell);
      }
      if (++cells % CHECK_INTERVAL == 0) {
        requireFits(rows + 1, cell.line());
      }
    }

    @Override
    public void endRow(long line) throws Malformed {
      if (rows++ == 0) {
        columns = cells;
        firstLine = line;
      } else if (cells != columns) {
        throw new Malformed(
            ("line " + line + ": the row has " + cells + (cells == 1 ? " entry" : " entries"))
                + (", but the first row, in line " + firstLine + ", has " + columns));
      }
      requireFits(rows, line);
      cells = 0;
    }

    private void requireFits(long rowsSoFar, long line) throws Malformed {
      try {
        target.requireFits(new Shape(rowsSoFar, Math.max(columns, cells), complex));
      } catch (Malformed e) {
        throw e.at("up to line " + line);
      }
    }
  }
}
