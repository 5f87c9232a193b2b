package org.coreep;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.staircase.Estimated;
import org.coreep.internal.staircase.Ranks;
import org.coreep.internal.staircase.Trust;
import org.jspecify.annotations.Nullable;

/**
 * Brings a result to the caller's scale and memory, and judges it.
 *
 * @param target null for the heap
 */
record Output(Scope scope, Field field, @Nullable NativeMatrix target, double maxError) {
  /** A result at the caller's scale, with what that cost it. */
  private record Unscaled(Dense matrix, Trust trust) {}

  /** What messages call a result, and their advice if it leaves the range of a double. */
  private record Wording(String name, String ifTooLarge, String ifTooSmall) {}

  private static final Wording INVERSE =
      new Wording("the inverse", "scale A or W up", "scale A or W down");
  private static final Wording RESULT =
      new Wording("the result", "rescale the input", "rescale the input");

  Inverse inverse(Estimated x) {
    return inverse(x, Method.STAIRCASE, OptionalInt.empty());
  }

  Inverse inverse(Estimated x, Method method, OptionalInt power) {
    Unscaled unscaled = unscaled(INVERSE, x.value(), x.trust());
    return judged(
        new Inverse(store(unscaled.matrix), report(x, unscaled.trust, method, power)),
        unscaled.trust);
  }

  Answer answer(Estimated x) {
    Unscaled unscaled = unscaled(RESULT, x.value(), x.trust());
    return judged(
        new Answer(
            store(unscaled.matrix),
            report(x, unscaled.trust, Method.STAIRCASE, OptionalInt.empty())),
        unscaled.trust);
  }

  /** For a result that has no estimate. */
  Matrix matrix(Scaled value) {
    return store(unscaled(RESULT, value, new Trust(0, false, () -> "scale the input")).matrix);
  }

  static Report report(Estimated x, Trust trust, Method method, OptionalInt power) {
    Ranks ranks = x.ranks();
    return new Report(
        x.rank(),
        ranks == null ? null : new Structure(ranks),
        trust.errorEstimate(),
        method,
        power);
  }

  /** The message for a result that is doubtful. */
  static Optional<String> doubt(Trust trust, double maxError) {
    return trust.errorEstimate() <= maxError
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the error estimate %.1e is above the limit of %.1e because %s",
                trust.errorEstimate(),
                maxError,
                trust.cause().get()));
  }

  private <T extends Answer> T judged(T answer, Trust trust) {
    Optional<String> doubt = doubt(trust, maxError);
    if (doubt.isPresent()) {
      throw new DoubtfulResultException(doubt.get(), answer);
    }
    return answer;
  }

  private Unscaled unscaled(Wording wording, Scaled value, Trust trust) {
    Dense scaled = value.matrix();
    if (!Double.isFinite(scope.norm(scaled))) {
      throw new IllegalArgumentException(
          wording.name + " overflows double precision: " + trust.cause().get());
    }
    if (value.exponent() == 0) {
      return new Unscaled(scaled, trust);
    }
    double largest = scope.blas().amax(scaled);
    double unscaled = Math.scalb(largest, Entrywise.clamped(value.exponent()));
    Supplier<String> size =
        () ->
            " double precision, with entries near 1e"
                + Math.round(Math.log10(largest) + (double) value.exponent() * Math.log10(2));
    if (unscaled == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException(
          wording.name + " overflows" + size.get() + ": " + wording.ifTooLarge);
    }
    // Below the normal range, each entry is rounded to a multiple of the least double.
    double entries = (double) scaled.parts() * scaled.columns();
    double underflow =
        largest == 0 ? 0 : Math.min(1, Math.sqrt(entries) * (Double.MIN_VALUE / unscaled));
    return new Unscaled(
        value.at(scope, 0),
        underflow <= trust.errorEstimate()
            ? trust
            : trust.with(
                underflow,
                () -> wording.name + " underflows" + size.get() + "; " + wording.ifTooSmall));
  }

  private Matrix store(Dense result) {
    Dense entries = result.scalar() == field.scalar() ? result : joined(result);
    if (target == null) {
      Matrix.length(entries.rows(), entries.columns(), field);
      return new HeapMatrix(entries.rows(), entries.columns(), field, entries.toArray());
    }
    if (result.scalar() == field.scalar()) {
      scope.blas().lacpy(result, target.entries());
    }
    return target;
  }

  /** Undoes {@link Input#sideBySide}, straight into the target if there is one. */
  private Dense joined(Dense sideBySide) {
    int columns = sideBySide.columns() / 2;
    Dense complex =
        target != null
            ? target.entries()
            : Dense.allocate(scope.arena(), field.scalar(), sideBySide.rows(), columns);
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < complex.rows(); i++) {
        complex.setPart(2 * i, j, sideBySide.part(i, j));
        complex.setPart(2 * i + 1, j, sideBySide.part(i, columns + j));
      }
    }
    return complex;
  }
}
