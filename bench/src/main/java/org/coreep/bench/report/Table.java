package org.coreep.bench.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows of results, saved whenever they change. */
public final class Table {
  /** The cell of a figure that does not apply. */
  public static final String NONE = "";

  private final List<String> columns;
  private final List<List<Object>> rows = new ArrayList<>();
  private final Consumer<Table> save;

  Table(List<String> columns, Consumer<Table> save) {
    this.columns = columns;
    this.save = save;
  }

  public void add(Object... cells) {
    if (cells.length != columns.size()) {
      throw new IllegalArgumentException(List.of(cells) + " does not fit " + columns);
    }
    rows.add(List.of(cells));
    save.accept(this);
  }

  public void clear() {
    rows.clear();
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  public String markdown() {
    StringBuilder text = new StringBuilder(line(columns));
    text.append("|---".repeat(columns.size())).append("|\n");
    rows.forEach(row -> text.append(line(row)));
    return text.toString();
  }

  /** Each row ends with the machine, so that the files of several runs can be joined. */
  String csv(Machine machine) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(joined(columns, machine.facts().keySet()));
      rows.forEach(row -> csv.writeRecord(joined(row, machine.facts().values())));
    }
    return text.toString();
  }

  private static List<String> joined(List<?> cells, Collection<String> more) {
    return Stream.concat(cells.stream().map(Object::toString), more.stream()).toList();
  }

  private static String line(List<?> cells) {
    return cells.stream()
        .map(cell -> cell instanceof Double value ? Figures.of(value) : cell.toString())
        .map(cell -> cell.replaceAll("[|*]", "\\\\$0").replace('\n', ' '))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
