package org.coreep.io.internal;

import java.io.IOException;
import java.util.List;

/** One of the named things in a file. Nothing but its header is read until it is chosen. */
public sealed interface Variable {
  String name();

  interface Loader {
    void load() throws IOException;
  }

  interface Fields {
    List<Variable> list() throws IOException;
  }

  /** Numbers, though perhaps not in two dimensions. */
  record Numeric(String name, Loader loader) implements Variable {}

  /** A single struct. */
  record Struct(String name, Fields fields) implements Variable {}

  /** Anything else; {@code kind} completes "it is ...". */
  record Other(String name, String kind) implements Variable {}

  static Malformed notTwoDimensional(int dimensions) {
    return new Malformed("the array has " + dimensions + " dimensions, but a matrix has 2");
  }
}
