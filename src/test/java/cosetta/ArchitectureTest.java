package cosetta;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("cosetta");

  @Test
  void arrowsPointOneWay() {
    Architectures.LayeredArchitecture layers =
        Architectures.layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .withOptionalLayers(true);
    for (String name :
        List.of(
            "group",
            "notation",
            "puzzle",
            "shape",
            "format",
            "solve",
            "lab",
            "store",
            "cli",
            "ui")) {
      layers = layers.layer(name).definedBy("cosetta." + name + "..");
    }
    layers
        .whereLayer("group")
        .mayNotAccessAnyLayer()
        .whereLayer("notation")
        .mayOnlyAccessLayers("group")
        .whereLayer("lab")
        .mayOnlyAccessLayers("group")
        .whereLayer("puzzle")
        .mayOnlyAccessLayers("group", "notation")
        .whereLayer("shape")
        .mayOnlyAccessLayers("group", "notation", "puzzle")
        .whereLayer("solve")
        .mayOnlyAccessLayers("group", "notation", "puzzle")
        .whereLayer("format")
        .mayOnlyAccessLayers("group", "notation", "puzzle", "shape")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("ui")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void onlyTheWindowSeesJavaFx() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("cosetta.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "org.fxyz3d..")
        .check(CLASSES);
  }

  @Test
  void viewModelsSeeNoControls() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("cosetta.ui.model")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.scene..", "javafx.stage..")
        .check(CLASSES);
  }
}
