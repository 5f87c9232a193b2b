package org.coreep.io.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coreep.io.ReadOptions;
import org.coreep.io.internal.Content;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.Target;
import org.coreep.io.internal.text.Layout.RowLabels;

/** One row a line, with a delimiter between the cells. */
final class Table extends Grid {
  private final Content content;
  private final Layout layout;
  private final CellKind.Judge judge = new CellKind.Judge();
  private List<String> notes = List.of();

  private Table(Content content, Layout layout) {
    this.content = content;
    this.layout = layout;
  }

  static void read(Content content, ReadOptions options, Target target) throws IOException {
    Sample sample = Sample.best(content, options.decimalMark());
    Table table = new Table(content, LayoutFinder.find(sample, options.labels()));
    table.layout.notes().forEach(target::note);
    table.read(options.decimalMark(), sample.delimiter() == Delimiter.SEMICOLON, target);
    table.notes.forEach(target::note);
  }

  @Override
  void scan(Visitor visitor) throws IOException {
    Rows rows = new Rows(new Text(content), layout.delimiter());
    Gaps gaps = new Gaps();
    while (rows.nextRow()) {
      if (rows.line() < layout.firstLine()) {
        while (rows.nextCell()) {
          // A quoted label may span lines, so even skipped rows are split.
        }
        continue;
      }
      long entries = scanRow(rows, visitor);
      if (entries < 0) {
        gaps.empty(rows.line());
      } else {
        visitor.endRow(rows.line());
        gaps.filled(entries);
      }
    }
    notes = new ArrayList<>();
    if (rows.comments() > 0) {
      notes.add("skipped " + Layout.count(rows.comments(), "comment line"));
    }
    gaps.note().ifPresent(notes::add);
  }

  /** Returns the entries in the row, or -1 if it lacks even a label. */
  private long scanRow(Rows rows, Visitor visitor) throws IOException {
    long labels = layout.margin() + (layout.rowLabels() == RowLabels.NONE ? 0 : 1);
    boolean filled = false;
    long entries = 0;
    long firstEmpty = 0;
    boolean afterReal = false;
    while (rows.nextCell()) {
      Cell cell = rows.cell();
      long column = rows.column();
      filled |= !cell.isEmpty();
      if (column <= labels) {
        requireLabel(cell, column);
      } else if (cell.isEmpty()) {
        firstEmpty = firstEmpty == 0 ? column : firstEmpty;
      } else if (firstEmpty != 0) {
        throw new Malformed("the cell is empty" + advice(cell, firstEmpty))
            .at(place(rows.line(), firstEmpty));
      } else {
        boolean complex = Numerals.isComplex(cell);
        if (complex && afterReal) {
          requireSeparate(cell, column);
        }
        afterReal = !complex;
        visitor.cell(cell, column);
        entries++;
      }
    }
    return filled ? entries : -1;
  }

  private void requireLabel(Cell cell, long column) throws Malformed {
    if (column <= layout.margin() && !cell.isEmpty()) {
      throw new Malformed("this column is empty in the rows above").at(place(cell.line(), column));
    }
    if (layout.rowLabels() == RowLabels.WORDS && judge.of(cell.toString()) == CellKind.NUMBER) {
      throw new Malformed("this column has labels in the rows above; " + Layout.ADVICE)
          .at(place(cell.line(), column));
    }
  }

  /** Between blanks, 1 +2i is one entry to some programs and two to others. */
  private void requireSeparate(Cell cell, long column) throws Malformed {
    if (layout.delimiter() == Delimiter.BLANKS
        && cell.toString().matches("\\+[^+-]*([eE].\\d+)?[ij]")) {
      throw new Malformed(
              Malformed.quote(cell.toString())
                  + " is ambiguous: it may belong to the number before it; separate the entries"
                  + " with commas")
          .at(place(cell.line(), column));
    }
  }

  @Override
  String advice(Cell cell, long column) {
    boolean top = cell.line() == layout.firstLine();
    boolean left = column == layout.margin() + 1 && layout.rowLabels() == RowLabels.NONE;
    return (top || left) && !Numerals.isNotFinite(cell.toString())
        ? "; if it is a label, " + Layout.ADVICE
        : "";
  }
}
