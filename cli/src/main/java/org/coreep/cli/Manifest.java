package org.coreep.cli;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.coreep.Options;

/** The CSV file that lists a batch's jobs. A bad header spoils it all; a bad row only itself. */
final class Manifest {
  private static final List<String> REQUIRED = List.of("matrix", "output");
  private static final List<String> COLUMNS =
      List.of("matrix", "output", "weight", "kind", "method", "power", "tolerance");

  /** A job, and what is wrong with its row if it must not run. */
  record Row(Job job, Optional<String> fault) {}

  private final Path file;
  private final List<String> header;

  private Manifest(Path file, CsvRecord header) {
    this.file = file;
    this.header =
        header.getFields().stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    for (String name : this.header) {
      // Ignoring a mistyped "weight" would silently answer another problem.
      if (!name.isEmpty()
          && (!COLUMNS.contains(name) || Collections.frequency(this.header, name) > 1)) {
        throw new IllegalArgumentException(
            file
                + ": the header's column '"
                + name
                + "' is unknown or repeated: the columns are "
                + String.join(", ", COLUMNS)
                + ", separated by commas");
      }
    }
    if (!this.header.containsAll(REQUIRED)) {
      throw new IllegalArgumentException(file + ": the header needs the columns matrix and output");
    }
  }

  static List<Row> read(Path file) {
    List<CsvRecord> records;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .detectBomHeader(true)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(file)) {
      records =
          reader.stream()
              .filter(cells -> !cells.getFields().stream().allMatch(String::isBlank))
              .toList();
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw Failure.unreadable(file, e);
    }
    if (records.isEmpty()) {
      throw new IllegalArgumentException(file + ": the file is empty");
    }
    return records.stream().skip(1).map(new Manifest(file, records.get(0))::row).toList();
  }

  private Row row(CsvRecord record) {
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < record.getFieldCount(); i++) {
      if (!record.getField(i).isBlank()) {
        cells.put(i < header.size() ? header.get(i) : "", record.getField(i).strip());
      }
    }
    try {
      Job job = job(cells, options(cells));
      job.requireValidPaths();
      return new Row(job, Optional.empty());
    } catch (IllegalArgumentException e) {
      return new Row(
          job(cells, Options.defaults()),
          Optional.of(file + ": line " + record.getStartingLineNumber() + ": " + e.getMessage()));
    }
  }

  private Job job(Map<String, String> cells, Options options) {
    return new Job(
        file.resolveSibling(""),
        cells.getOrDefault("matrix", ""),
        cells.get("weight"),
        cells.get("output"),
        options);
  }

  private static Options options(Map<String, String> cells) {
    if (cells.containsKey("")) {
      throw new IllegalArgumentException("the cell '" + cells.get("") + "' is under no column");
    }
    for (String column : REQUIRED) {
      if (!cells.containsKey(column)) {
        throw new IllegalArgumentException("the " + column + " is missing");
      }
    }
    Job.requireKnown("kind", cells.get("kind"), Job.KIND);
    Job.requireKnown("method", cells.get("method"), Job.METHOD);
    if (cells.containsKey("power")) {
      throw new IllegalArgumentException("the method " + Job.METHOD + " takes no power");
    }
    String tolerance = cells.get("tolerance");
    try {
      return tolerance == null
          ? Options.defaults()
          : Options.defaults().withTolerance(new BigDecimal(tolerance).doubleValue());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("the tolerance '" + tolerance + "' is not a number", e);
    }
  }
}
