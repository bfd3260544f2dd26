package org.cladeatlas.style.html;

import java.util.List;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.trait.TipColumns;

/**
 * What atlas.html may tell of the tips besides their drawings.
 *
 * @param columns those of the table that go into the file, in the card's order
 */
public record TipFacts(TipColumns table, List<Integer> columns, Look look) {}
