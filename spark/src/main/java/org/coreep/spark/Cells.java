package org.coreep.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.coreep.Field;
import org.coreep.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the cells of one column.
 *
 * @param name what messages call the matrix in it
 */
record Cells(String name, Form form, Field field) implements Serializable {
  private static final String REAL = "real";
  private static final String IMAGINARY = "imaginary";

  /** The shape of a cell, which is known before its entries take any memory. */
  record Shape(int rows, int columns) {
    @Override
    public String toString() {
      return rows + "x" + columns;
    }
  }

  /** Those of the columns for A and, if there is a second name, W. */
  static List<Cells> ofOperands(Dataset<Row> data, List<String> columns, Form... forms) {
    Cells a = of("A", data, columns.get(0), List.of(forms));
    return columns.size() == 1
        ? List.of(a)
        : List.of(a, of("W", data, columns.get(1), List.of(forms)));
  }

  /** Those of the inverse: in the form of A, and complex if A or W is. */
  static Cells ofInverse(List<Cells> operands) {
    boolean complex = operands.stream().anyMatch(cells -> cells.field == Field.COMPLEX);
    return new Cells("X", operands.get(0).form, complex ? Field.COMPLEX : Field.REAL);
  }

  private static Cells of(String name, Dataset<Row> data, String column, List<Form> forms) {
    DataType type = Columns.typeOf(data, column);
    for (Form form : forms) {
      if (form.matches(type)) {
        return new Cells(name, form, Field.REAL);
      }
      if (type instanceof StructType parts
          && parts.size() == 2
          && Set.of(REAL, IMAGINARY).equals(Set.copyOf(List.of(parts.fieldNames())))
          && form.matches(parts.apply(REAL).dataType())
          && form.matches(parts.apply(IMAGINARY).dataType())) {
        return new Cells(name, form, Field.COMPLEX);
      }
    }
    throw new IllegalArgumentException(
        "the column '"
            + column
            + "' has the type "
            + type.simpleString()
            + ", but must hold "
            + forms.stream().map(Form::title).collect(Collectors.joining(" or "))
            + ", or a struct of two such fields named real and imaginary");
  }

  /** The doubles in an entry. */
  static int width(Field field) {
    return field == Field.REAL ? 1 : 2;
  }

  DataType type() {
    return field == Field.REAL
        ? form.type()
        : new StructType().add(REAL, form.type()).add(IMAGINARY, form.type());
  }

  /** Refuses a cell that holds no matrix. */
  Shape shape(@Nullable Object cell) {
    Shape shape = shapeOfPart(part(cell, REAL));
    Shape other = field == Field.REAL ? shape : shapeOfPart(part(cell, IMAGINARY));
    if (!shape.equals(other)) {
      throw new IllegalArgumentException(
          "the real part of " + name + " is " + shape + ", but the imaginary part is " + other);
    }
    return shape;
  }

  /**
   * The entries of a cell with a {@link #shape}, laid out as for {@link Matrix#ofColumnMajor} in a
   * field that holds them. They may be the cell's own.
   */
  double[] entries(@Nullable Object cell, Field target) {
    double[] real = form.entries(part(cell, REAL));
    if (target == Field.REAL) {
      return real;
    }
    double[] imaginary =
        field == Field.REAL ? new double[real.length] : form.entries(part(cell, IMAGINARY));
    double[] both = new double[Math.multiplyExact(2, real.length)];
    for (int i = 0; i < real.length; i++) {
      both[2 * i] = real[i];
      both[2 * i + 1] = imaginary[i];
    }
    return both;
  }

  /** Takes over entries that are laid out in the same way. */
  Object cell(int rows, int columns, double[] entries) {
    if (field == Field.REAL) {
      return form.value(rows, columns, entries);
    }
    double[] real = new double[entries.length / 2];
    double[] imaginary = new double[real.length];
    for (int i = 0; i < real.length; i++) {
      real[i] = entries[2 * i];
      imaginary[i] = entries[2 * i + 1];
    }
    Object[] parts = {form.value(rows, columns, real), form.value(rows, columns, imaginary)};
    return new GenericRowWithSchema(parts, (StructType) type());
  }

  private Shape shapeOfPart(Object part) {
    return new Shape(form.rows(part), form.columns(part));
  }

  private Object part(@Nullable Object cell, String which) {
    if (cell == null) {
      throw new IllegalArgumentException(name + " is null");
    }
    Object part = field == Field.REAL ? cell : ((Row) cell).getAs(which);
    if (part == null) {
      throw new IllegalArgumentException("the " + which + " part of " + name + " is null");
    }
    return part;
  }
}
