package org.coreep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .importUrl(CoreEp.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String API = "org.coreep";
  private static final String LAPACK = "org.coreep.internal.lapack";
  private static final String MEMORY = "org.coreep.internal.memory";
  private static final List<String> FROM_THE_TOP =
      List.of(
          API,
          "org.coreep.internal.formula",
          "org.coreep.internal.family",
          "org.coreep.internal.staircase",
          "org.coreep.internal.dense",
          LAPACK,
          MEMORY);

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    classes().should().resideInAnyPackage(FROM_THE_TOP.toArray(String[]::new)).check(ENGINE);
    for (int layer = 1; layer < FROM_THE_TOP.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(FROM_THE_TOP.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(FROM_THE_TOP.subList(0, layer).toArray(String[]::new))
          .check(ENGINE);
    }
  }

  @Test
  void onlyTheTwoLowestLayersKnowBytedeco() {
    noClasses()
        .that()
        .resideOutsideOfPackages(LAPACK, MEMORY)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.bytedeco..")
        .check(ENGINE);
  }

  @Test
  void theApiShowsNoInternalType() {
    assertThat(
            ENGINE.stream()
                .filter(
                    type ->
                        type.getPackageName().equals(API)
                            && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName))
        .contains(API)
        .allMatch(name -> name.equals(API) || name.startsWith("java."));
  }

  @Test
  void theLibraryPrintsNothing() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(ENGINE);
  }
}
