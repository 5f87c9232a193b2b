package org.coreep.io.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coreep.io.internal.Variable.Numeric;
import org.coreep.io.internal.Variable.Other;
import org.coreep.io.internal.Variable.Struct;
import org.jspecify.annotations.Nullable;

/** Chooses the matrix that is meant, among the variables of a file. */
public final class Variables {
  private static final int MOST = 100_000;
  private static final int MOST_LISTED = 50;

  /** Where the SuiteSparse Matrix Collection keeps the matrix of each of its files. */
  private static final String COLLECTION_STRUCT = "Problem";

  private static final String COLLECTION_MATRIX = COLLECTION_STRUCT + ".A";

  private Variables() {}

  /** Adds to a list that a file must not be able to fill the heap with. */
  public static void add(List<Variable> variables, Variable variable) throws Malformed {
    if (variables.size() == MOST) {
      throw new Malformed("the file holds more than " + MOST + " variables");
    }
    variables.add(variable);
  }

  /** Loads the variable of this name, or else the only matrix. */
  public static void load(List<Variable> variables, @Nullable String name) throws IOException {
    if (name != null) {
      named(variables, name).loader().load();
      return;
    }
    Numeric sole = sole(variables);
    try {
      sole.loader().load();
    } catch (Malformed e) {
      throw e.at("variable " + Malformed.quote(sole.name()));
    }
  }

  private static Numeric named(List<Variable> variables, String name) throws IOException {
    Variable found = find(variables, name).orElse(null);
    if (found instanceof Struct && name.equals(COLLECTION_STRUCT)) {
      found = find(variables, COLLECTION_MATRIX).orElse(found);
    }
    if (found instanceof Numeric numeric) {
      return numeric;
    }
    String problem =
        found == null
            ? "there is no variable " + Malformed.quote(name)
            : describe(found) + ", not a numeric matrix";
    throw new Malformed(problem + "; " + offer(variables));
  }

  private static Numeric sole(List<Variable> variables) throws IOException {
    List<Numeric> matrices = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable instanceof Numeric numeric) {
        matrices.add(numeric);
      }
    }
    if (find(variables, COLLECTION_MATRIX).orElse(null) instanceof Numeric numeric
        && !matrices.contains(numeric)) {
      matrices.add(new Numeric(COLLECTION_MATRIX, numeric.loader()));
    }
    if (matrices.size() != 1) {
      throw new Malformed(offer(variables));
    }
    return matrices.get(0);
  }

  private static Optional<Variable> find(List<Variable> variables, String path) throws IOException {
    List<Variable> found = variables.stream().filter(each -> each.name().equals(path)).toList();
    if (found.size() > 1) {
      throw new Malformed("several variables are named " + Malformed.quote(path));
    }
    int dot = path.indexOf('.');
    if (found.isEmpty()
        && dot > 0
        && find(variables, path.substring(0, dot)).orElse(null) instanceof Struct struct) {
      return find(struct.fields().list(), path.substring(dot + 1));
    }
    return found.stream().findFirst();
  }

  /** Says what there is to choose from, looking one level into structs. */
  private static String offer(List<Variable> variables) throws IOException {
    List<String> names = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable instanceof Numeric) {
        names.add(variable.name());
      } else if (variable instanceof Struct struct && names.size() <= MOST_LISTED) {
        struct.fields().list().stream()
            .filter(Numeric.class::isInstance)
            .forEach(field -> names.add(struct.name() + "." + field.name()));
      }
    }
    if (names.isEmpty()) {
      return "the file holds no numeric matrix"
          + (variables.isEmpty() ? "" : " (" + describe(variables.get(0)) + ")");
    }
    return "choose a matrix as FILE:NAME, from " + Malformed.quote(names, MOST_LISTED);
  }

  private static String describe(Variable variable) {
    return Malformed.quote(variable.name())
        + " is "
        + (variable instanceof Other other ? other.kind() : "a struct");
  }
}
