package org.coreep.cli;

import java.nio.file.Path;
import org.coreep.CoreEp;
import org.coreep.Inverse;
import org.coreep.Matrix;
import org.coreep.Options;
import org.coreep.Structure;
import org.coreep.io.MatrixFileException;
import org.coreep.io.MatrixFiles;
import org.coreep.nativeconfig.OpenBlas;
import org.jspecify.annotations.Nullable;

/** The matrices of a job, read and found to fit, with OpenBLAS loaded and ready for them. */
record Problem(Matrix a, @Nullable Matrix w) {
  /** The engine checks shapes too, but only here can the message name the files. */
  static Problem read(Path matrix, @Nullable Path weight) throws MatrixFileException {
    Matrix a = MatrixFiles.read(matrix);
    String needed =
        matrix
            + " is "
            + a.rows()
            + "x"
            + a.columns()
            + ", so it needs a "
            + a.columns()
            + "x"
            + a.rows()
            + " weight";
    Matrix w = weight == null ? null : MatrixFiles.read(weight);
    if (w == null && a.rows() != a.columns()) {
      throw new IllegalArgumentException(needed + ": only a square matrix does without");
    }
    if (w != null && (w.rows() != a.columns() || w.columns() != a.rows())) {
      boolean transposed = w.rows() == a.rows() && w.columns() == a.columns();
      throw new IllegalArgumentException(
          needed
              + ", but "
              + weight
              + " is "
              + w.rows()
              + "x"
              + w.columns()
              + (transposed ? " and may need transposing" : ""));
    }
    OpenBlas.load();
    return new Problem(a, w);
  }

  Inverse inverse(Options options) {
    return w == null ? CoreEp.inverse(a, options) : CoreEp.inverse(a, w, options);
  }

  Structure structure(Options options) {
    return w == null ? CoreEp.structure(a, options) : CoreEp.structure(a, w, options);
  }

  String describe(Structure structure) {
    return "rank "
        + structure.rank()
        + ", index "
        + structure.index()
        + (w == null ? "" : " (AW " + structure.indexAW() + ", WA " + structure.indexWA() + ")");
  }
}
