package org.cladeatlas;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The directions in which packages may depend on each other. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cladeatlas");

  /**
   * Each part, and what it may use besides itself and the basics. A part is a package with those
   * under it that have no line of their own. No part uses one that is listed after it.
   */
  private static final String ALLOWED =
      """
      core:
      core.text:
      core.tree:
      core.tree.read: core.tree
      core.match: core.tree
      core.tree.edit: core.tree core.match
      core.layer:
      core.place:
      core.trait: core.match
      core.label: core.trait
      core.paging.limits:
      core.paging.model: core.tree core.paging.limits
      core.paging.sat: core.paging.limits
      core.paging.local: core.paging.limits core.paging.model
      core.paging.geometryfree: core.tree core.paging.limits core.paging.model
      core.paging.paper: core.paging.limits core.paging.model core.paging.sat core.paging.local
      core.paging.clades: core.paging.limits core.paging.model core.paging.local core.paging.paper
      core.paging.free: core.paging.limits core.paging.model core.paging.sat core.paging.local core.paging.clades
      core.paging: core.tree core.paging.*
      core.benchmark: core.tree core.paging
      core.layout: core.place core.tree core.layer core.trait core.label core.paging
      core.figure: core.place core.tree core.layer core.trait core.label core.layout core.paging
      core.book: core.tree core.layer core.layout core.paging core.paging.limits core.paging.model
      adapter:
      adapter.geo: core.tree core.layout
      adapter.source: core.layer adapter adapter.geo
      adapter.basemap: core.place core.layer core.layout adapter.geo adapter.source
      adapter.input: core.place core.tree core.match core.layer core.layout core.paging adapter.geo adapter.source adapter.basemap
      adapter.output: core.layer adapter adapter.geo adapter.source
      style: core.tree core.layer core.trait core.label core.layout core.paging
      options: core.* adapter.input
      folder: adapter
      pipeline: core.* adapter.* style options folder
      api: core.* adapter.* options folder pipeline
      process: core.* adapter.geo adapter.output options api
      cli: core.* adapter adapter.* options pipeline api
      """;

  private static String partOf(JavaClass type, Set<String> parts) {
    String name = type.getPackageName().replaceFirst("^org\\.cladeatlas\\.?", "");
    while (!parts.contains(name) && name.contains(".")) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    return name.isEmpty() ? "api" : name;
  }

  /** The one type of the API that the steps below it share. */
  private static boolean isOutputOptions(JavaClass type) {
    return type.getBaseComponentType().getName().startsWith(OutputOptions.class.getName());
  }

  @Test
  void eachPartUsesOnlyWhatItMay() {
    Map<String, List<String>> allowed = new HashMap<>();
    for (String line : ALLOWED.lines().toList()) {
      List<String> words = List.of(line.split(":? |:$"));
      allowed.put(
          words.get(0), Stream.concat(words.stream(), Stream.of("core", "core.text")).toList());
    }
    List<String> faults = new ArrayList<>();
    for (JavaClass type : CODE) {
      String from = partOf(type, allowed.keySet());
      assertThat(allowed).containsKey(from);
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        String to = partOf(used, allowed.keySet());
        if (used.getPackageName().startsWith("org.cladeatlas")
            && !isOutputOptions(used)
            && allowed.get(from).stream()
                .noneMatch(part -> to.matches(part.replace(".", "\\.").replace("*", ".+")))) {
          faults.add(type.getName() + " uses " + used.getName());
        }
      }
    }
    assertThat(CODE).hasSizeGreaterThan(300);
    assertThat(new TreeSet<>(faults)).isEmpty();
  }

  @Test
  void noPackagesFormACycle() {
    SlicesRuleDefinition.slices()
        .matching("org.cladeatlas.(**)")
        .should()
        .beFreeOfCycles()
        .check(CODE);
  }

  @Test
  void librariesStayWhereTheyBelong() {
    noClasses()
        .that()
        .resideInAnyPackage("..cladeatlas.core..", "..cladeatlas.style..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.geotools..")
        .check(CODE);
    noClasses()
        .that()
        .resideOutsideOfPackages("..paging.sat", "..paging.paper", "..paging.free")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CODE);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.cladeatlas.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CODE);
  }

  @Test
  void theApiPackageHoldsOnlyTheApi() {
    classes()
        .that()
        .resideInAPackage("org.cladeatlas")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(CODE);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws Exception {
    try (Stream<Path> files = Files.walk(Workbench.ROOT)) {
      assertThat(
              files
                  .filter(
                      file ->
                          file.toString().replace('\\', '/').matches(".*/src/main/java/.*\\.java"))
                  .map(Path::getParent)
                  .distinct())
          .isNotEmpty()
          .allSatisfy(
              folder ->
                  assertThat(folder.resolve("package-info.java"))
                      .content()
                      .startsWith("/**")
                      .contains("@NullMarked"));
    }
  }
}
