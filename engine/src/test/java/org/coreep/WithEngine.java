package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;

/** Gives each test an engine of its own, and fails a test that leaks. */
abstract class WithEngine {
  final Engine engine = Engine.builder().build();

  @AfterEach
  void leavesNoMemoryInUse() {
    try (engine) {
      assertThat(engine.memoryInUse()).as("bytes still in use").isZero();
    }
  }
}
