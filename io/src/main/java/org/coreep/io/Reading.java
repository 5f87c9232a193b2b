package org.coreep.io;

import java.util.List;
import org.coreep.Matrix;

/**
 * A matrix that was read, and what its reader should know about it.
 *
 * @param <M> the kind of matrix
 */
public final class Reading<M extends Matrix> {
  private final M matrix;
  private final List<String> notes;

  Reading(M matrix, List<String> notes) {
    this.matrix = matrix;
    this.notes = List.copyOf(notes);
  }

  /** {@return the matrix; all its entries are finite} */
  public M matrix() {
    return matrix;
  }

  /** {@return one line for each thing skipped, such as a header; none for a plain file} */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return matrix + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")");
  }
}
