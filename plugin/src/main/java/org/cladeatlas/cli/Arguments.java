package org.cladeatlas.cli;

import java.nio.file.Path;
import java.util.List;
import org.cladeatlas.options.Catalog;
import org.cladeatlas.options.Option;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.Type;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Offers the declared options on the command line, and hands back what was given for them. */
final class Arguments {
  private static final String TREE = "--tree";
  private static final String SITES = "--sites";

  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  static void addSources(CommandSpec spec) {
    spec.addOption(
        path(TREE, "FILE", "The tree, in any format that the manual lists.")
            .required(true)
            .build());
    spec.addOption(
        path(
                SITES,
                "FILE",
                "A layer or table of the sites. Without it they are taken from the tree's file.")
            .build());
  }

  static OptionSpec.Builder path(String flag, String placeholder, String help) {
    return OptionSpec.builder(flag).type(Path.class).paramLabel(placeholder).description(help);
  }

  /** An option of the other product is taken but not shown, so that its refusal can explain. */
  static void add(CommandSpec spec, Option<?> option, Product product) {
    Type.Kind kind = option.type().kind();
    OptionSpec.Builder flag =
        OptionSpec.builder(option.flag())
            .description(option.help(product).replace("%", "%%"))
            .hidden(!option.appliesTo(product));
    if (kind == Type.Kind.SWITCH) {
      flag.type(boolean.class);
    } else if (kind.repeatable()) {
      flag.type(List.class).auxiliaryTypes(String.class);
    } else {
      flag.type(String.class).arity(kind == Type.Kind.SWITCH_OR_TEXT ? "0..1" : "1");
    }
    spec.addOption(flag.paramLabel(option.type().placeholder()).build());
  }

  Path tree() {
    return path(TREE);
  }

  @Nullable Path sites() {
    return has(SITES) ? path(SITES) : null;
  }

  Path path(String flag) {
    return parsed.matchedOption(flag).getValue();
  }

  boolean has(String flag) {
    return parsed.hasMatchedOption(flag)
        && !Boolean.FALSE.equals(parsed.matchedOption(flag).getValue());
  }

  List<String> positionals() {
    return parsed.matchedPositionalValue(0, List.of());
  }

  /** The words for an option; none if it was not given. */
  List<String> words(Option<?> option) {
    Object value = parsed.matchedOptionValue(option.flag(), null);
    if (value instanceof List<?> several) {
      return several.stream().map(Object::toString).toList();
    }
    return value == null ? List.of() : List.of(value.toString());
  }

  Settings settings() {
    Settings settings = Settings.DEFAULTS;
    for (Option<?> option : Catalog.all()) {
      List<String> words = words(option);
      settings = words.isEmpty() ? settings : settings.withWords(option, words);
    }
    return settings.checked();
  }
}
