package org.coreep.bench.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/**
 * The folder of one run: report.md, a CSV file for each table and a PNG file for each plot. Each
 * file is replaced whole at every change, so a run that is stopped leaves all that it measured.
 */
public final class Results {
  private interface Content {
    void writeTo(Path file) throws IOException;
  }

  private final Path folder;
  private final Machine machine;
  private final List<Supplier<String>> sections = new ArrayList<>();
  private final List<String> highlights = new ArrayList<>();
  private final Table claims;

  /** The folder must exist. */
  public Results(Path folder, Machine machine, String command) {
    this.folder = folder;
    this.machine = machine;
    text("# Benchmarks\n\n`" + command + "`\n\n" + machine + ".");
    claims = table("claims", "The paper's claims", "", "Source", "Claim", "Verdict", "Evidence");
  }

  public Path report() {
    return folder.resolve("report.md");
  }

  public void text(String paragraph) {
    sections.add(() -> paragraph + "\n");
    saveReport();
  }

  /** Something of the report that is also worth printing at the end. */
  public void highlight(String markdown) {
    highlights.add(markdown);
  }

  public List<String> highlights() {
    return List.copyOf(highlights);
  }

  /** A table that is left out of the report. */
  public Table csv(String name, String... columns) {
    return new Table(
        List.of(columns),
        changed -> {
          replace(name + ".csv", file -> Files.writeString(file, changed.csv(machine)));
          saveReport();
        });
  }

  /** A new section of the report, which appears with its first row. */
  public Table table(String name, String title, String method, String... columns) {
    Table table = csv(name, columns);
    String head = "## " + title + "\n\n" + (method.isEmpty() ? "" : method + "\n\n");
    sections.add(() -> table.isEmpty() ? "" : head + table.markdown());
    return table;
  }

  public void claim(String source, String claim, Verdict verdict, String evidence) {
    claims.add(source, claim, verdict, evidence);
  }

  /** A claim about each of some cases. */
  public void claim(String source, String claim, List<Verdict> cases, String evidence) {
    claim(
        source,
        claim,
        Verdict.ofAll(cases),
        cases.isEmpty() ? Table.NONE : Verdict.tally(cases) + "; " + evidence);
  }

  public void plot(String name, Picture plot) {
    if (plot.isEmpty()) {
      return;
    }
    if (!Plot.canDraw()) {
      text("No plot of \"" + plot.title() + "\": Java finds no fonts on this machine.");
      return;
    }
    replace(name + ".png", file -> ImageIO.write(plot.draw(machine), "png", file.toFile()));
    text("![" + plot.title() + "](" + name + ".png)");
  }

  private void saveReport() {
    String text =
        sections.stream()
            .map(Supplier::get)
            .filter(section -> !section.isEmpty())
            .collect(Collectors.joining("\n"));
    replace(report().getFileName().toString(), file -> Files.writeString(file, text));
  }

  private void replace(String name, Content content) {
    Path draft = folder.resolve(".draft");
    try {
      content.writeTo(draft);
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + folder.resolve(name), e);
    }
  }
}
