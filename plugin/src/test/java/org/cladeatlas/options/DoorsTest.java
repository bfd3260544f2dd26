package org.cladeatlas.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.Report;
import org.cladeatlas.Workbench;
import org.cladeatlas.cli.Cli;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.Side;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every option is offered by every door and named in the manual, or has a reason here. */
class DoorsTest {
  private static final String NO_FILES = "the process takes no file names and writes no files";
  private static final String ONE_LAYER = "it is given one feature collection";
  private static final String ONE_TREE = "it is given one tree, read already";
  private static final Map<String, String> NOT_IN_THE_PROCESS =
      Map.ofEntries(
          Map.entry("layer", ONE_LAYER),
          Map.entry("header-line", ONE_LAYER),
          Map.entry("join-on", ONE_LAYER),
          Map.entry("tree-index", ONE_TREE),
          Map.entry("support-field", ONE_TREE),
          Map.entry("geo-resolution", ONE_TREE),
          Map.entry("table", NO_FILES),
          Map.entry("html-columns", NO_FILES),
          Map.entry("figures", NO_FILES),
          Map.entry("per-page", NO_FILES),
          Map.entry("overwrite", NO_FILES));

  private static List<Option<?>> of(Product product) {
    return Catalog.all().stream().filter(option -> option.appliesTo(product)).toList();
  }

  @ParameterizedTest
  @EnumSource
  void theCommandShowsEachWithItsHelp(Product product) {
    String help = Cli.run(product.command(), "--help").succeeded().out().replaceAll("\\s", "");
    for (Option<?> option : of(product)) {
      assertThat(help).contains(option.flag(), option.help(product).replaceAll("\\s", ""));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theProcessTakesEach(Product product) {
    String name =
        switch (product) {
          case MAP -> "PagedGeophylogeny";
          case BOOK -> "Book";
          case FIGURE -> "Figure";
        };
    Set<String> offered = Processors.getParameterInfo(new NameImpl("cladeatlas", name)).keySet();
    assertThat(of(product))
        .allSatisfy(
            option ->
                assertThat(offered.contains(option.camelName()))
                    .as(option.name())
                    .isNotEqualTo(NOT_IN_THE_PROCESS.containsKey(option.name())));
  }

  @Test
  void theJavaApiHasAMethodForEach() {
    List<String> names = new ArrayList<>();
    Stream.of(AtlasOptions.Builder.class.getMethods()).map(Method::getName).forEach(names::add);
    Stream.of(OutputOptions.class.getRecordComponents())
        .map(RecordComponent::getName)
        .forEach(names::add);
    assertThat(Catalog.all()).extracting(Option::camelName).isSubsetOf(names);
  }

  @Test
  void theManualHasARowForEach() throws Exception {
    String firstCells =
        Files.readAllLines(Workbench.ROOT.resolve("docs/command-line.md")).stream()
            .filter(line -> line.startsWith("| `--"))
            .map(line -> line.substring(0, line.indexOf(" | ")))
            .collect(Collectors.joining());
    assertThat(Catalog.all())
        .allSatisfy(option -> assertThat(firstCells).containsPattern("`" + option.flag() + "[ `]"));
  }

  @ParameterizedTest
  @EnumSource
  void theListForDialogsHasEach(Product product) throws Exception {
    List<?> listed =
        (List<?>) Workbench.json(Cli.run("options").succeeded().out()).get(product.command());
    assertThat(listed.stream().map(each -> ((Map<?, ?>) each).get("name").toString()))
        .containsExactlyElementsOf(of(product).stream().map(Option::name).toList());
  }

  @ParameterizedTest
  @EnumSource
  void eachDefaultReadsBackFromItsSpellingAndPassesItsCheck(Product product) {
    for (Option<?> option : of(product)) {
      String spelled = option.defaultText(product);
      if (spelled != null) {
        Object read = Settings.DEFAULTS.withWords(option, List.of(spelled)).checked().get(option);
        assertThat(read).as(option.name()).isEqualTo(option.defaultIn(product));
      }
    }
  }

  @Test
  void theApiTakesOptionsByNameAndRefusesOthers() {
    AtlasOptions options =
        AtlasOptions.builder().option("max-pages", "1").option("side", "Left").build();
    Report report =
        CladeAtlas.create(Workbench.TREE, Workbench.SITES, options, Monitor.NONE).report();
    assertThat(report.pages()).isOne();
    assertThat(report.side()).isEqualTo(Side.LEFT);
    assertThatThrownBy(() -> AtlasOptions.builder().option("colour", "red"))
        .hasMessageContaining("no option 'colour'");
    assertThatThrownBy(() -> AtlasOptions.builder().option("strict", "yes"))
        .hasMessageContaining("true, false");
  }
}
