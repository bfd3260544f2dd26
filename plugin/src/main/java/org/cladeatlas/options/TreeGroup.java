package org.cladeatlas.options;

import org.cladeatlas.core.tree.TreeReader.SupportField;

/** Which tree is drawn, and which part of it. */
public final class TreeGroup {
  public static final Group GROUP = new Group("Tree");

  public static final Option<Integer> TREE_INDEX =
      GROUP.add(
          Option.of(
                  "tree-index",
                  Type.INTEGER,
                  "Which tree of the file",
                  "Which tree of the file, from 1.")
              .byDefault(1)
              .atLeast(1));

  public static final Option<String> ROOT =
      GROUP.add(
          Option.of(
              "root",
              Type.TIPS.shownAs("midpoint|TIP,TIP..."),
              "Root: midpoint, or the outgroup's tips",
              "Root the tree at its midpoint, or on an outgroup, which needs no site. @FILE reads the tips from a file."));
  public static final Option<String> CLADE =
      GROUP.add(
          Option.of(
              "clade",
              Type.TIPS,
              "Draw only the clade of these tips",
              "Draw only the smallest clade that holds these tips. @FILE reads them from a file."));
  public static final Option<String> DROP =
      GROUP.add(
          Option.of(
              "drop",
              Type.TIPS,
              "Tips to leave out",
              "Leave these tips out. @FILE reads them from a file."));
  public static final Option<String> COLLAPSE_BY =
      GROUP.add(
          Option.of(
              "collapse-by",
              Type.COLUMN_OR_TEXT,
              "Collapse clades that agree in",
              "Make one tip of each largest clade that agrees in this column or tip annotation."));

  public static final Option<Double> MIN_SUPPORT =
      GROUP.add(
          Option.of(
                  "min-support",
                  Type.NUMBER.shownAs("N"),
                  "Dissolve forks with support below",
                  "Forks with less support become polytomies. N is on the scale of 0 to 1 or 0 to 100.")
              .between(0, 100));

  public static final Option<SupportField> SUPPORT_FIELD =
      GROUP.add(
          Option.of(
                  "support-field",
                  Type.choice(SupportField.class),
                  "Of a branch's two numbers, the support is the",
                  "Which of a branch's two numbers, as in ):95:0.01, is the support.")
              .byDefault(SupportField.AUTO));
  public static final Option<String> GEO_RESOLUTION =
      GROUP.add(
          Option.of(
              "geo-resolution",
              Type.TEXT.shownAs("KEY"),
              "Auspice JSON: place the tips by",
              "Place the tips of Auspice JSON by this resolution, such as country, and not by the finest known for each."));

  private TreeGroup() {}
}
