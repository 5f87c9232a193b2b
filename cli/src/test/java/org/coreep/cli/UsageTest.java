package org.coreep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, completion, and what a mistake is answered with. */
class UsageTest {
  @ParameterizedTest
  @ValueSource(strings = {"inverse", "solve", "index", "verify", "batch", "convert"})
  void showsExamplesThatParse(String command) {
    Run help = Run.of(command, "--help");
    assertThat(help.exit()).isZero();
    assertThat(Run.of("help", command)).isEqualTo(help);
    assertThat(help.out().lines().filter(line -> line.startsWith("  coreep " + command)))
        .isNotEmpty()
        .allSatisfy(
            example -> {
              Object[] words = example.replaceAll("^  coreep | >.*", "").split(" ", -1);
              assertThat(Run.of(words).err()).contains("no such file");
            });
  }

  @Test
  void tellsItsVersionAfterAnyCommand() {
    assertThat(Run.of("--version").out()).startsWith("coreep ").hasLineCount(1);
    assertThat(Run.of("solve", "-V").out()).isEqualTo(Run.of("--version").out());
  }

  @Test
  void completesCommandsOptionsAndTheirValues() {
    assertThat(Run.of("completion").out())
        .contains("complete -F", "verify", "--memory-limit", "\"qr-projected\"", "\"drazin\"");
  }

  @Test
  void suggestsWhatWasMeant() {
    Run.of("invert", Run.A).assertRefused("command 'invert'", "mean 'inverse'?");
    Run.of("verfiy").assertRefused("mean 'verify'?");
    Run.of("inverse", Run.A, "--wieght=w.csv").assertRefused("mean '--weight'?");
    Run.of("inverse", Run.A, "--method", "AWpower").assertRefused("mean 'aw-power'?");
    Run.of("inverse", Run.A, "--kind", "coreep").assertRefused("mean 'core-ep'?");
    Run.of("inverse", Run.A, "--method", "newton").assertRefused("unknown: the choices are stair");
    Run.of("inverse", Run.A, Run.W).assertRefused("too many", "--weight");
  }

  @Test
  void refusesMissingAndSenselessArguments() {
    Run.of().assertRefused("a command is needed", "--help");
    Run.of("--json", "inverse", Run.A).assertRefused("after a command");
    Run.of("solve", Run.A).assertRefused("RHS");
    Run.of("inverse", "").assertRefused("empty");
    Run.of("inverse", Run.A, "--tolerance", "1d").assertRefused("'1d' is not a number");
    Run.of("inverse", "-", "--weight", "-:W").assertRefused("only one matrix");
  }

  @Test
  void reportsARefusedSettingInJsonToo() {
    Run run = Run.of("inverse", Run.A, "-o", "-", "--json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.report()).containsEntry("status", "error").containsKey("message");
  }
}
