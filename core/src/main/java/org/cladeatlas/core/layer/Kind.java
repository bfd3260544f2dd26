package org.cladeatlas.core.layer;

import java.util.Locale;

/** The values of the {@code kind} column. */
public enum Kind {
  /** Frames: the map's rectangle. */
  MAP,
  /** Frames: the panel behind the tree and its labels. */
  TREE,
  /** Tree: a node's stem and crossbar. */
  BRANCH,
  /** Tree: the thin line from a tip to its label. */
  EXTENSION,
  /** Tree: the scale of the branch lengths. Shapes and notes: that of a figure's map. */
  SCALE,
  /** Tree: the time axis, or one of its ticks. */
  AXIS,
  /** Tree: a pale line across the branches at a tick. */
  GRID,
  /** Base map: the globe behind the built-in countries. */
  SEA,
  /** Base map: a country, or a polygon of the user's layer. */
  LAND,
  /**
   * Base map: all that lies above the edge of the continental shelf. It is drawn under the land.
   */
  SHELF,
  /** Base map: the land above 200 metres. The next four lie within it, and within each other. */
  ABOVE_200,
  ABOVE_500,
  ABOVE_1000,
  ABOVE_2000,
  ABOVE_3000,
  /** Base map: the edge of the globe, where a frame reaches past it. */
  GLOBE,
  /** Base map: a lake. */
  LAKE,
  /** Base map: a polygon of the user's layer that lies over another base map. */
  AREA,
  /** Base map: a shore. */
  COAST,
  /** Base map: a river. */
  RIVER,
  /** Base map: a border between countries. */
  BORDER,
  /** Base map: a border within a country, or the name of a state or island. */
  STATE,
  /** Base map: a meridian or parallel, or its label. */
  GRATICULE,
  /** Base map: a country's name. */
  COUNTRY,
  /** Base map: a town. */
  TOWN,
  /** Base map: a line of the user's layer. */
  LINE,
  /** Base map: a point of the user's layer. */
  POINT,
  /** Shapes: the wedge that stands for a clade on another page. */
  WEDGE,
  /** Shapes: the sliver that ties a number to its marker, where it has to stand off. */
  TIE,
  /** Notes: how many tips share a marker. */
  COUNT,
  /** Notes: the hole in a marker that stands for a named place. */
  HOLLOW,
  /** Notes: a marker's name. */
  SITE,
  /** Notes: a dot on a node that is well supported. */
  SUPPORT,
  /** Notes: the numbers of a marker's tips, in place of leaders. */
  NUMBER,
  /** Notes: the page that this one's root comes from. */
  ORIGIN,
  /** Notes: a page's number on the index's map. */
  PAGE,
  /** Sheet lines: the finest. */
  HAIRLINE,
  /** Sheet lines: an ordinary one. */
  THIN,
  /** Sheet lines: the heaviest. */
  BOLD,
  /** Frames: where one of a figure's close-ups lies on its whole map. */
  CLOSE_UP,
  /** Shapes and notes: the block, letter or heading of a figure's group. */
  GROUP,
  /** Shapes and notes: the arrow to sites beyond a figure's map, and their tips. */
  ARROW,
  /** Shapes: the mark on a shortened branch. */
  BREAK,
  /** Notes: a figure's title. */
  TITLE,
  /** Notes: what a strip or the bars show. */
  HEADING,
  /** Shapes: a part of a pie of shares. */
  SLICE,
  /** Shapes: the ground of such a pie, or one that is all of one colour. */
  DISK;

  /** The value as it is written. */
  public String value() {
    return name().toLowerCase(Locale.ROOT);
  }
}
