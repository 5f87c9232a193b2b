package org.coreep.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coreep.Matrix;
import org.coreep.Structure;

/** One report, built key by key as a job proceeds. */
final class Outcome {
  static final String OK = "ok";
  static final String DOUBTFUL = "doubtful";
  static final String ERROR = "error";

  private final Map<String, Object> keys = new LinkedHashMap<>();
  private int exit = Exit.DONE;
  private String message = "";
  private List<String> words = List.of();

  /** {@code identity} holds the keys that say which job this is. */
  Outcome(Map<String, Object> identity) {
    keys.putAll(identity);
    keys.put("status", OK);
  }

  Outcome put(String key, Object value) {
    keys.put(key, value);
    return this;
  }

  Outcome put(Matrix a, Structure structure) {
    return put("rows", a.rows())
        .put("columns", a.columns())
        .put("rank", structure.rank())
        .put("index", structure.index())
        .put("indexAW", structure.indexAW())
        .put("indexWA", structure.indexWA());
  }

  /** The same facts for a person. */
  Outcome inWords(String... lines) {
    words = List.of(lines);
    return this;
  }

  Outcome doubt(String cause) {
    return end(DOUBTFUL, Exit.DOUBTFUL, cause);
  }

  Outcome fail(Failure failure) {
    return end(ERROR, failure.exit(), failure.message());
  }

  private Outcome end(String status, int exit, String message) {
    this.exit = exit;
    this.message = message;
    return put("status", status);
  }

  int exit() {
    return exit;
  }

  List<String> words() {
    return words;
  }

  String json() {
    Map<String, Object> all = new LinkedHashMap<>(keys);
    if (exit != Exit.DONE) {
      all.put("message", message);
    }
    return Json.line(all);
  }

  /** Tells a person of the doubt or the error, if there is one. */
  void warn(Console console) {
    if (exit != Exit.DONE) {
      console.complain((exit == Exit.DOUBTFUL ? "doubtful: " : "") + message);
    }
  }
}
