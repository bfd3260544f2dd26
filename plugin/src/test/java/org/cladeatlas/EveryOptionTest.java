package org.cladeatlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.OutputOptions.Figure;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.options.Catalog;
import org.cladeatlas.options.Option;
import org.geotools.api.feature.type.Name;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each option shows its effect through its own method of the API, and through the process. */
class EveryOptionTest {
  /**
   * One line an option: its value; where the effect shows, which is a layer, the report, a refusal
   * or a figure's file; a text that is there only with the option, or after "!" only without it, or
   * none if any change will do; and what both runs are given. Unless that says otherwise, they make
   * a map of the lizards with no base map. A layer's text is "column=value;" for each value.
   */
  private static final String CASES =
      """
      name-field=alias     | report   | "Z"               | tree=abc.nwk sites=abc.csv
      layer=missing        | refusal  | missing           | tree=example.nwk sites=example.gpkg
      x-field=other        | sites    | POINT (7 50)      | tree=abc.nwk sites=abc.csv crs=EPSG:4326
      y-field=other        | sites    | POINT (1 7)       | tree=abc.nwk sites=abc.csv crs=EPSG:4326
      place-field=town     | sites    | precision=town;   | tree=abc.nwk sites=towns.csv
      sites-crs=EPSG:3035  | report   | "EPSG:3035"       | tree=abc.nwk sites=abc.csv
      tip-key=code         | sites    | tip=A;            | tree=coded.nwk sites=coded.csv
      tip-pattern=^(.)     | sites    | tip=Aa;           | tree=long.nwk sites=abc.csv
      strict=true          | refusal  | --strict          | tree=abcd.nwk sites=abc.csv
      keep-unplaced=true   | labels   | tip=D;            | tree=abcd.nwk sites=abc.csv
      table=more.csv       | sites    | diet=ants;        | tree=abc.nwk sites=abc.csv
      join-on=alias=name   | sites    | diet=figs;        | tree=abc.nwk sites=abc.csv table=more.csv
      where=alias!=Z       | sites    | !tip=C;           | tree=abc.nwk sites=abc.csv
      header-line=0        | sites    | !other=7          | tree=abc.nwk sites=abc.csv
      pair-order=lon-lat   | sites    | POINT (10.5 50.5) | tree=abc.nwk sites=pairs.csv crs=EPSG:4326
      letter-o=west        | sites    | POINT (-10 50)    | tree=abc.nwk sites=letters.csv crs=EPSG:4326
      zone-field=strip     | sites    | POINT (15         | tree=abc.nwk sites=zones.csv crs=EPSG:4326
      plain-names=true     | sites    | !tip=LZ01.bam;    | tree=suffixed.nwk
      no-inner-sites=true  | sites    | !tip=C;           | tree=inner.nwk sites=abc.csv name-field=name
      tree-index=2         | report   | "Y"               | tree=two.nwk sites=abc.csv
      root=LZ18            | tree     | length=2.65;      |
      clade=LZ01,LZ10      | labels   | !tip=LZ12;        |
      drop=LZ18            | labels   | !tip=LZ18;        |
      collapse-by=species  | labels   | Exemplum boreale  | book
      support-field=second | tree     | label=0.5;        | tree=supported.nwk sites=abc.csv
      geo-resolution=country | sites    | POINT (-75 -10)   | tree=auspice.json sites= crs=EPSG:4326
      max-pages=1          | report   | "pages" : 1,      |
      side=left            | report   | "side" : "left"   |
      order=crossings      | labels   |                   | tree=example.nwk sites=example.gpkg side=left
      paper=letter         | drawings |                   | book
      leaders=elbow        | leaders  |                   |
      coloring=free        | report   | "free"            |
      multi-site=central   | leaders  |                   | tree=lizard-species.nwk
      tradeoff=true        | report   | "tradeoff"        |
      time-limit=0         | report   | "optimal" : false | coloring=free max-pages=1
      method=dp            | refusal  | --method dp       | max-pages=2
      crs=EPSG:3035        | report   | "EPSG:3035"       |
      extent=-12,34,6,45   | frames   | -12 34            | crs=EPSG:4326
      basemap=none         | basemap  | !kind=land;       | basemap=builtin
      relief=none          | basemap  | !kind=above_1000; | basemap=builtin
      graticule=none       | basemap_lines | !kind=graticule; | basemap=builtin
      place-names=none     | basemap_points | !text=Spain; | basemap=builtin
      site-label=habitat   | notes    | kind=site;        |
      page-title=habitat   | drawings | mountain          |
      color-by=habitat     | overview.svg | forest        |
      colors=forest=#123456 | sites   | color=#123456;    | color-by=habitat
      color-scale=categories | sites  |                   | color-by=length_mm
      label=species        | labels   | Exemplum boreale  |
      label-style=raw      | labels   | text=Exemplum_    | label=species
      traits=habitat       | cells    | value=forest;     |
      bars=length_mm,latitude | cells | column=latitude;  | book
      tip-order=ladder     | labels   |                   |
      min-support=90       | tree     |                   |
      tip-labels=none      | labels   | !text=LZ01;       |
      font=LiberationSans  | overview.svg | Arial         |
      font-size=11         | overview.svg | font-size="11" | title=Sizes
      tree-share=50        | tree     |                   | book
      branch-lengths=true  | tree     |                   |
      support=true         | tree     | text=96;          |
      support-dots=70,95   | overview.svg |               |
      time-axis=2020       | overview.svg | >2020<        |
      page-layout=fixed    | leaders  |                   |
      min-gap=4            | labels   |                   |
      title=Lizards        | drawings | title=Lizards;    |
      no-key=true          | overview.svg | !forest       | color-by=habitat
      width=175            | overview.svg | width="496.06pt |
      groups=habitat       | drawings | title=forest (    | figure
      maps=each            | overview.svg | tips<         | figure
      height=50            | drawings |                   | figure
      html-columns=none    | atlas.html | !habitat        |
      """;

  /** Inputs that test-data lacks, with a blank for the end of each line of a table. */
  private static final String FILES =
      """
      abc.nwk       ((A,B),C);
      abcd.nwk      ((A,B),(C,D));
      two.nwk       ((A,B),C);((A,B),(C,Y));
      inner.nwk     ((A,B)C,D);
      long.nwk      ((Aa,Bb),Cc);
      coded.nwk     ((A[&code=k],B[&code=m]),C[&code=n]);
      suffixed.nwk  ((LZ01.bam,LZ02.bam),(LZ05.bam,(LZ06,LZ07)));
      supported.nwk ((A:1,B:1):95:0.5,C:1);
      abc.csv       name,alias,lon,lat,other A,B,1,50,7 B,A,2,51,8 C,Z,3,53,9
      towns.csv     name,country,town A,Kenya,Eldoret B,Peru,Iquitos C,Spain,Bilbao
      coded.csv     id,lon,lat k,1,50 m,2,51 n,3,53
      more.csv      name,diet A,ants B,bees C,corn Z,figs
      pairs.csv     name,coordinates A,"10.5,50.5" B,"11.5,51.5" C,"12.5,53.5"
      letters.csv   name,lon,lat A,10O,50N B,11O,51N C,12W,53N
      zones.csv     name,easting,northing,strip A,500000,5500000,33N B,510000,5600000,32N C,520000,5700000,32N
      auspice.json  {"version":"v2","meta":{"geo_resolutions":[\
      {"key":"country","demes":{"P":{"latitude":-10,"longitude":-75},"Q":{"latitude":0,"longitude":-78}}},\
      {"key":"city","demes":{"L":{"latitude":-12,"longitude":-77},"M":{"latitude":1,"longitude":-77},\
      "N":{"latitude":2,"longitude":-77}}}]},"tree":{"name":"R","children":[\
      {"name":"A","node_attrs":{"country":{"value":"P"},"city":{"value":"L"}}},\
      {"name":"B","node_attrs":{"country":{"value":"Q"},"city":{"value":"M"}}}]}}
      """;

  private static final Map<String, String> PROCESSES =
      Map.of("map", "PagedGeophylogeny", "book", "Book", "figure", "Figure");

  @TempDir static Path folder;

  /** Many cases share the run without their option. */
  private static final Map<Run, Object> ATLASES = new HashMap<>();

  record Case(String option, String where, String text, String given) {}

  /** A command, its tree and sites, and its options. */
  private record Run(String command, String tree, String sites, Map<String, String> options) {
    static Run of(String words) {
      Map<String, String> options = new LinkedHashMap<>();
      for (String word :
          ("tree=lizards.nwk sites=lizards.csv basemap=none " + words).strip().split(" +", -1)) {
        String[] pair = word.split("=", 2);
        options.put(pair.length == 2 ? pair[0] : "command", pair[pair.length - 1]);
      }
      options.putIfAbsent("command", "map");
      return new Run(
          options.remove("command"), options.remove("tree"), options.remove("sites"), options);
    }

    Name process() {
      return new NameImpl("cladeatlas", PROCESSES.get(command));
    }
  }

  @BeforeAll
  static void writeInputs() throws IOException {
    for (String line : FILES.lines().toList()) {
      String[] file = line.split(" +", 2);
      Files.writeString(folder.resolve(file[0]), file[1].replace(' ', '\n') + "\n");
    }
  }

  static Stream<Case> cases() {
    return CASES
        .lines()
        .map(line -> line.split(" *\\| *", -1))
        .map(cells -> new Case(cells[0], cells[1], cells[2], cells[3]));
  }

  @Test
  void noOptionIsLeftOut() {
    assertThat(cases().<Option<?>>map(each -> option(each.option))).containsAll(Catalog.ofAtlas());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void showsItsEffect(Case each) throws Exception {
    Run with = Run.of(each.given + " " + each.option);
    String after = throughApi(with, each.where);
    String before = throughApi(Run.of(each.given), each.where);
    String text = each.text.replaceFirst("^!", "");
    boolean takenAway = each.text.startsWith("!");
    assertThat(takenAway ? before : after).as(each.option).contains(text).isNotEmpty();
    if (text.isEmpty()) {
      assertThat(after).as(each.option).isNotEmpty().isNotEqualTo(before);
    } else {
      assertThat(takenAway ? after : before).as(each.option).doesNotContain(text);
    }
    Set<String> offered = Processors.getParameterInfo(with.process()).keySet();
    if (with.options.keySet().stream().allMatch(name -> offered.contains(option(name).camelName()))
        && !each.where.contains(".")) {
      // A refusal starts with the name of the file or of the layer.
      assertThat(throughProcess(with, each.where))
          .as(each.option)
          .contains(each.where.equals("refusal") ? text : after);
    }
  }

  private static String throughApi(Run run, String where) throws Exception {
    if (!ATLASES.containsKey(run)) {
      ATLASES.put(run, atlasOrRefusal(run));
    }
    if (!(ATLASES.get(run) instanceof Atlas atlas)) {
      return where.equals("refusal") ? ATLASES.get(run).toString() : "";
    }
    if (where.contains(".")) {
      Path out = Files.createTempDirectory(folder, "out");
      Figure figure = where.endsWith(".svg") ? Figure.SVG : Figure.HTML;
      atlas.write(out, new OutputOptions(Set.of(figure), Set.of(), false), Monitor.NONE);
      return Files.readString(out.resolve(where));
    }
    if (where.equals("report")) {
      return atlas.report().toJson();
    }
    return atlas.layerNames().contains(where) ? text(atlas.features(where)) : "";
  }

  private static Object atlasOrRefusal(Run run) throws Exception {
    AtlasOptions.Builder options = AtlasOptions.builder();
    for (Map.Entry<String, String> given : run.options.entrySet()) {
      call(options, option(given.getKey()), given.getValue());
    }
    Path sites = run.sites.isEmpty() ? null : file(run.sites);
    try {
      return switch (run.command) {
        case "book" -> CladeAtlas.createBook(file(run.tree), sites, options.build(), Monitor.NONE);
        case "figure" ->
            CladeAtlas.createFigure(file(run.tree), sites, options.build(), Monitor.NONE);
        default -> CladeAtlas.create(file(run.tree), sites, options.build(), Monitor.NONE);
      };
    } catch (InputException refused) {
      return refused.getMessage();
    }
  }

  private static String throughProcess(Run run, String where) throws IOException {
    Map<String, Object> input = new HashMap<>();
    input.put("tree", Files.readString(file(run.tree)));
    input.put("sites", CladeAtlas.readLayer(file(run.sites), null));
    run.options.forEach((name, value) -> input.put(option(name).camelName(), value));
    try {
      return text(Processors.createProcess(run.process()).execute(input, null).get(where));
    } catch (ProcessException refused) {
      return refused.getMessage();
    }
  }

  private static String text(Object result) {
    if (!(result instanceof SimpleFeatureCollection features)) {
      return result == null ? "" : result.toString();
    }
    List<String> values = new ArrayList<>();
    DataUtilities.list(features).stream()
        .flatMap(feature -> feature.getProperties().stream())
        .forEach(value -> values.add(value.getName() + "=" + value.getValue() + ";"));
    return String.join(" ", values);
  }

  private static void call(AtlasOptions.Builder builder, Option<?> option, String word)
      throws Exception {
    Object value = option.read(List.of(word));
    Method method =
        Stream.of(AtlasOptions.Builder.class.getMethods())
            .filter(each -> each.getName().equals(option.camelName()))
            .findFirst()
            .orElseThrow();
    switch (option.name()) {
      case "time-limit" -> builder.timeLimit(Duration.ofSeconds(Long.parseLong(word)));
      case "table" -> builder.table(file(word));
      case "where" -> builder.where(word);
      case "relief" -> builder.relief(word);
      case "paper" -> builder.paper(word);
      case "basemap" -> builder.basemaps(((List<?>) value).toArray(new Path[0]));
      case "support-dots" -> builder.supportDots(70, 95);
      case "extent" -> builder.extent(-12, 34, 6, 45);
      default -> method.invoke(builder, value);
    }
  }

  /** That of "name" or "name=value". */
  private static Option<?> option(String word) {
    String name = word.split("=", 2)[0];
    return Catalog.all().stream().filter(each -> each.name().equals(name)).findAny().orElseThrow();
  }

  private static Path file(String name) {
    Path made = folder.resolve(name);
    return Files.exists(made) ? made : Workbench.ROOT.resolve("test-data").resolve(name);
  }
}
