package org.coreep.bench.work;

/** The Java libraries in which a user might write the paper's formula. */
public enum Peer {
  EJML("EJML"),
  OJALGO("ojAlgo");

  private final String label;

  Peer(String label) {
    this.label = label;
  }

  Algebra<?> algebra(int threads) {
    return this == EJML ? new Ejml(threads) : new OjAlgo(threads);
  }

  @Override
  public String toString() {
    return label;
  }
}
