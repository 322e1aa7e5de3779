package matchpoint;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("matchpoint");

  @Test
  void packagesAreFreeOfCycles() {
    slices().matching("matchpoint.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("matchpoint.(component..)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheWindowKnowsJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("matchpoint.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }

  @Test
  void theSolverKnowsNothingOfPlants() {
    noClasses()
        .that()
        .resideInAPackage("matchpoint.solver")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "matchpoint.component..",
            "matchpoint.fluid",
            "matchpoint.flowsheet",
            "matchpoint.units")
        .check(CLASSES);
  }
}
