package org.coreep.cli;

/** The exit statuses. */
final class Exit {
  static final int DONE = 0;
  static final int REJECTED = 1;
  static final int BAD_INPUT = 2;
  static final int DOUBTFUL = 3;
  static final int FAILED = 4;

  private Exit() {}
}
