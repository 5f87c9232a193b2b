package org.coreep.io.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.coreep.io.ReadOptions;
import org.coreep.io.internal.Content;
import org.coreep.io.internal.Target;
import org.coreep.io.internal.Variable;

/** The way in to the text formats. */
public final class TextFiles {
  /** Also a misspelt or misplaced banner, since the entries below it would pass for a table. */
  private static final Pattern BANNER =
      Pattern.compile("(?im)^[\\h\uFEFF]*+%++\\h?Matrix ?Market\\h++(matrix|vector)\\h");

  private TextFiles() {}

  public static boolean isMatrixMarket(Content content) throws IOException {
    return BANNER.matcher(new Text(content).upcoming(Text.SIGHT)).find();
  }

  public static void readMatrixMarket(Content content, Target target) throws IOException {
    MatrixMarketReader.read(content, target);
  }

  public static boolean isOctave(Content content) throws IOException {
    return OctaveText.VARIABLE.matcher(new Text(content).upcoming(Text.SIGHT)).find();
  }

  public static List<Variable> listOctave(Content content, Target target) throws IOException {
    return OctaveText.list(content, target);
  }

  /** Reads a table or a bracketed literal. */
  public static void read(Content content, ReadOptions options, Target target) throws IOException {
    if (Literal.starts(content)) {
      Literal.read(content, target);
    } else {
      Table.read(content, options, target);
    }
  }
}
