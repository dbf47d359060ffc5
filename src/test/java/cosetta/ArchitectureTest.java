package cosetta;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import cosetta.puzzle.Puzzle;
import cosetta.search.Toolkit;
import cosetta.solve.Census;
import cosetta.solve.CosetGraph;
import cosetta.solve.Depths;
import cosetta.store.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  /**
   * Each package, and those that it points to. It may also use whatever they may. Arrows lead only
   * to earlier lines, so they form no cycle.
   */
  private static final String ARROWS =
      """
      group.number:
      group: group.number
      structure: group
      notation.text:
      notation.script: notation.text group
      notation: notation.script
      lab: group
      puzzle: notation
      shape.slice: notation
      shape.guess: puzzle
      shape: shape.slice shape.guess
      format.text: puzzle
      format.read: format.text shape
      format.position: format.text shape
      format.write: format.text
      format: format.read format.position format.write
      figure.plate: shape
      figure.sector: puzzle
      figure: figure.plate figure.sector shape
      solve.word: puzzle
      search.prune: solve.word
      search.walk: search.prune
      solve.chain: solve.word
      solve.coset: search.walk
      solve.orbit: solve.chain
      solve.base: solve.word
      solve.sparse: solve.base
      solve.stage: solve.coset
      solve: solve.orbit solve.stage solve.sparse
      groupoid.slide: solve
      groupoid: groupoid.slide
      search.cases: solve.word
      search.spell: solve.word
      search.tools: search.spell solve
      search: search.cases search.tools groupoid
      method.file: format
      method.goal: method.file search.spell
      method.way: method.goal search
      method.ease: method.goal
      method: method.way method.ease
      sheet: figure method
      store: format groupoid
      app: store sheet structure
      cli.output: format search
      cli.option: cli.output app
      cli: cli.option lab
      ui.task: notation
      ui.model.state: ui.task app
      ui.model.solve: ui.model.state
      ui.model.find: ui.model.solve
      ui.model.group: ui.model.state
      ui.model.edit: ui.model.state
      ui.model.files: ui.model.find ui.model.group ui.model.edit
      ui.model: ui.model.files
      ui.model.lab: ui.model lab
      ui.kit: ui.model
      ui.view: ui.kit
      ui.dialog: ui.view
      ui.panel: ui.view
      ui.lab: ui.view ui.model.lab
      ui.help: ui.view
      ui: ui.dialog ui.panel ui.lab ui.help
      cosetta: cli ui
      """;

  /** These also use the released types of the package above them, which cannot move. */
  private static final Set<String> INNER =
      Set.of(
          "notation.text",
          "notation.script",
          "shape.slice",
          "shape.guess",
          "format.write",
          "figure.plate",
          "figure.sector",
          "groupoid.slide",
          "search.spell",
          "search.tools");

  private static boolean isParent(String inner, String other) {
    return INNER.contains(inner) && inner.startsWith(other + ".");
  }

  private static String packageOf(JavaClass type) {
    return type.getPackageName().replaceFirst("^cosetta\\.", "");
  }

  @Test
  void everyPackageKeepsToItsArrows() {
    Map<String, Set<String>> allowed = new HashMap<>();
    for (String line : ARROWS.lines().toList()) {
      List<String> names = List.of(line.split("[: ]+"));
      Set<String> used = new TreeSet<>(names);
      names.stream().skip(1).forEach(name -> used.addAll(allowed.get(name)));
      allowed.put(names.get(0), used);
    }
    Set<String> breaches = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("cosetta.")
            && !isParent(packageOf(type), packageOf(target))
            && !allowed.getOrDefault(packageOf(type), Set.of()).contains(packageOf(target))) {
          breaches.add(type.getName() + " uses " + target.getName());
        }
      }
    }
    assertEquals(Set.of(), breaches);
  }

  @Test
  void theSolversInsidesStayBelowTheApplication() {
    noClasses()
        .that()
        .resideInAnyPackage("cosetta.store", "cosetta.cli..", "cosetta.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cosetta.solve.*", "cosetta.search.*", "cosetta.method.*")
        .check(CLASSES);
  }

  @Test
  void neitherFrontEndBuildsASolverOrAsksForAGroupoid() {
    noClasses()
        .that()
        .resideInAnyPackage("cosetta.cli..", "cosetta.ui..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "cosetta\\.(solve|search|groupoid|method)\\.(\\w*(Solver|Finder|Shortener)|Commutators|Retracing|Groupoid|GroupoidDepths|Joining)")
        .orShould()
        .callMethodWhere(
            target(
                    owner(
                        type(Depths.class)
                            .or(type(Toolkit.class))
                            .or(type(Census.class))
                            .or(type(CosetGraph.class))))
                .and(target(name("of"))))
        .orShould()
        .callMethod(Workspace.Rules.class, "on", Puzzle.class)
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineKnowsItsOptions() throws IOException {
    noClasses()
        .that()
        .resideOutsideOfPackage("cosetta.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
    Pattern flag = Pattern.compile("[\" ]--(?!help|picture)[a-z]{2}");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(one -> !one.startsWith("src/main/java/cosetta/cli"))
              .toList()) {
        assertFalse(flag.matcher(Files.readString(file)).find(), file + " names an option");
      }
    }
  }

  @Test
  void onlyTheWindowSeesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("cosetta.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "org.fxyz3d..")
        .check(CLASSES);
  }

  @Test
  void viewModelsAndTasksSeeNoControls() {
    noClasses()
        .that()
        .resideInAnyPackage("cosetta.ui.model..", "cosetta.ui.task")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx.scene..", "javafx.stage..")
        .check(CLASSES);
  }
}
