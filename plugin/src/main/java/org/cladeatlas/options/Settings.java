package org.cladeatlas.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cladeatlas.core.InputException;
import org.jspecify.annotations.Nullable;

/** The values given for options, with the defaults of a product for the rest. Immutable. */
public final class Settings {
  /** Nothing given, for a map. */
  public static final Settings DEFAULTS = new Settings(Product.MAP, Map.of());

  private final Product product;
  private final Map<Option<?>, Object> given;

  private Settings(Product product, Map<Option<?>, Object> given) {
    this.product = product;
    this.given = given;
  }

  /** With one more value; null goes back to the default. */
  public <T> Settings with(Option<T> option, @Nullable T value) {
    Map<Option<?>, Object> changed = new LinkedHashMap<>(given);
    changed.compute(option, (unused, earlier) -> value);
    return new Settings(product, changed);
  }

  /** With one more value, spelled as on the command line. */
  public <T> Settings withWords(Option<T> option, List<String> words) {
    return with(option, option.read(words));
  }

  /** These settings, once each value has passed its check and they go together. */
  public Settings checked() {
    given.keySet().forEach(this::require);
    PagingGroup.paging(this);
    return this;
  }

  /** The same values for a product, which must know what to do with each. */
  public Settings making(Product wanted) {
    given.forEach(
        (option, value) -> {
          if (!option.appliesTo(wanted) && !value.equals(option.defaultIn(wanted))) {
            Product other =
                Stream.of(Product.values()).filter(option::appliesTo).findFirst().orElseThrow();
            throw new InputException(
                option.flag()
                    + " has no meaning for '"
                    + wanted.command()
                    + "'. Leave it out, or use '"
                    + other.command()
                    + "'.");
          }
        });
    return new Settings(wanted, given);
  }

  public Product product() {
    return product;
  }

  /** The value of an option that has a default. */
  public <T> T get(Option<T> option) {
    return Objects.requireNonNull(find(option), option.name());
  }

  /** The value of an option, or null if the program is to choose. */
  @SuppressWarnings("unchecked") // Only with() puts values in.
  public <T> @Nullable T find(Option<T> option) {
    return given.containsKey(option) ? (T) given.get(option) : option.defaultIn(product);
  }

  public boolean isGiven(Option<?> option) {
    return given.containsKey(option);
  }

  /** Whether an option's value makes the program open a file. */
  public <T> boolean namesFile(Option<T> option) {
    return isGiven(option) && option.type().namesFile().test(get(option));
  }

  private <T> void require(Option<T> option) {
    option.require(get(option));
  }
}
