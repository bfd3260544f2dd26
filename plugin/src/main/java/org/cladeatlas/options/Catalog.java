package org.cladeatlas.options;

import java.util.List;

/** All the options. */
public final class Catalog {
  /** In the order of the pipeline. */
  public static final List<Group> GROUPS =
      List.of(
          ReadingGroup.GROUP,
          TreeGroup.GROUP,
          PagingGroup.GROUP,
          FigureGroup.GROUP,
          MapGroup.GROUP,
          LookGroup.GROUP,
          OutputGroup.GROUP);

  private Catalog() {}

  public static List<Option<?>> all() {
    return GROUPS.stream().flatMap(group -> group.options().stream()).toList();
  }

  /** The options that shape an atlas, as opposed to the files that are written of it. */
  public static List<Option<?>> ofAtlas() {
    return all().stream().filter(option -> !OutputGroup.FILE_CHOICES.contains(option)).toList();
  }
}
