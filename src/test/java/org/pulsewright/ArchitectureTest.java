package org.pulsewright;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pulsewright.model.Control;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Target;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "log",
          "text",
          "concurrent",
          "numerics",
          "model",
          "dynamics",
          "analysis",
          "design",
          "files",
          "figures",
          "study",
          "ui",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.pulsewright");

  @Test
  void aPackageUsesOnlyThoseAboveIt() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      String[] below =
          LAYERS.stream().skip(layer + 1L).map(ArchitectureTest::tree).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(tree(LAYERS.get(layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(below)
          .check(CLASSES);
    }
  }

  @Test
  void subPackagesFormNoCycle() {
    slices()
        .matching("org.pulsewright.(**)")
        .that(describe("are not the window", slice -> !slice.getNamePart(1).startsWith("ui")))
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void filesAndFiguresRunNoSearch() {
    noClasses()
        .that()
        .resideInAnyPackage(tree("files"), tree("figures"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(tree("design.search"))
        .check(CLASSES);
  }

  @Test
  void propagatorsSeeOnlyTheGenerator() {
    noClasses()
        .that()
        .resideInAPackage(tree("dynamics.propagator"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Problem.class, Target.class, Control.class, Jump.class, Settings.class)
        .check(CLASSES);
  }

  @Test
  void javaFxLivesOnlyInTheWindow() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("ui"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "io.fair_acc..")
        .check(CLASSES);
  }

  @Test
  void vectorInstructionsLiveInTheKernelAlone() {
    noClasses()
        .that()
        .haveNameNotMatching(".*tensor.Vector(Kernel|Programs|Runs|Tiles|Kets)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector..")
        .check(CLASSES);
  }

  private static String tree(String layer) {
    return "org.pulsewright." + layer + "..";
  }
}
