package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.read;
import static org.cladeatlas.adapter.input.Fixtures.sitesOf;

import java.io.IOException;
import java.nio.file.Path;
import org.cladeatlas.core.layer.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatchingTest {
  @TempDir Path folder;

  /** A table whose k-th name is at x = k. */
  private Path named(String... names) throws IOException {
    StringBuilder rows = new StringBuilder("name,lat,lon\n");
    for (int row = 0; row < names.length; row++) {
      rows.append('"').append(names[row]).append("\",0.5,").append(row).append(".5\n");
    }
    return new Fixtures(folder).text(rows.toString());
  }

  @Test
  void namesAreText() throws IOException {
    assertThat(sitesOf(read("(0101,101,7);", named("101", "0101", "7.0"))))
        .containsExactly("101 0.5 0.5", "0101 1.5 0.5", "7 2.5 0.5");
  }

  @Test
  void looseMatchesComeWithANotice() throws IOException {
    Samples samples =
        read("(Homo_sapiens,Pan,Côte,x);", named("Homo sapiens", "PAN", "Co\u0302te", " x\u00A0"));
    assertThat(samples.tree().tipCount()).isEqualTo(4);
    assertThat(samples.warnings())
        .singleElement()
        .asString()
        .contains("4 names matched only", "'Homo sapiens' for 'Homo_sapiens'");
  }

  @Test
  void exactMatchesComeFirstAndAmbiguousOnesAreNotGuessed() throws IOException {
    Samples samples = read("(ab,AB);", named("AB", "ab", "Ab"));
    assertThat(sitesOf(samples)).containsExactly("AB 0.5 0.5", "ab 1.5 0.5");
    assertThat(samples.unmatchedSites()).containsExactly("Ab");
  }

  @Test
  void aNameMayBeSplitOverColumns() throws IOException {
    Path file = new Fixtures(folder).text("genus,species,lat,lon\nG,a,1,2\nG,b,3,4");
    assertThat(sitesOf(read("('G:a','G:b');", file, "name-field", "{genus}:{species}")))
        .containsExactly("G:a 2 1", "G:b 4 3");
    assertThatThrownBy(() -> read("(a,b);", file, "name-field", "{genus}:{sp}"))
        .hasMessageContaining("Choose from 'genus', 'species'");
  }

  @Test
  void theKeyMayBePartOfTheNameOrAnAnnotation() throws IOException {
    Path places = named("Oslo", "Rome");
    assertThat(sitesOf(read("(1_Oslo,2_Oslo,3_Rome);", places, "tip-pattern", "_(.*)")))
        .containsExactly("1_Oslo 0.5 0.5", "2_Oslo 0.5 0.5", "3_Rome 1.5 0.5");
    Samples samples = read("(a[&city=\"Rome\"],b[&city=Oslo]);", places, "tip-key", "city");
    assertThat(sitesOf(samples)).containsExactly("b 0.5 0.5", "a 1.5 0.5");
    assertThat(samples.columns())
        .extracting(Column::name)
        .containsExactly("name", "lat", "lon", "city");
    assertThatThrownBy(() -> read("(a,b);", places, "tip-pattern", "a"))
        .hasMessageContaining("no group");
    assertThatThrownBy(() -> read("(a[&city=x],b);", places, "tip-key", "town"))
        .hasMessageContaining("The tips have 'city'");
  }

  @Test
  void repeatsMergeAndTheRestIsNormal() throws IOException {
    Samples samples =
        read("(a,b);", new Fixtures(folder).text("name,lat,lon\na,1,1\na,1.0,1\na,2,2\nb,2,2"));
    assertThat(sitesOf(samples)).containsExactly("a 1 1", "a 2 2", "b 2 2");
    assertThat(samples.warnings()).singleElement().asString().contains("1 repeated row");
  }

  @Test
  void whatDoesNotMatchIsListedWithNearMisses() throws IOException {
    String tree = "((a:1,Gorilla:1):2,(b,lost));";
    Path file = named("a", "b", "Gorila", "stray");
    Samples samples = read(tree, file);
    assertThat(samples.tree().tipNames()).containsExactly("a", "b");
    assertThat(samples.unmatchedTips()).containsExactly("Gorilla", "lost");
    assertThat(samples.unmatchedSites()).containsExactly("Gorila", "stray");
    assertThat(samples.warnings().toString())
        .contains(
            "2 tips without a site", "tip 'Gorilla' and site 'Gorila'", "2 names without a tip");
    assertThatThrownBy(() -> read(tree, file, "strict", ""))
        .hasMessageContaining("'Gorilla', 'lost'");
  }

  @Test
  void tooFewMatchesShowNamesFromBothSides() throws IOException {
    Path file = named("x", "y");
    assertThatThrownBy(() -> read("(a,b);", file))
        .hasMessageContainingAll("no tip matches", "'a', 'b'", "'x', 'y'");
    assertThatThrownBy(() -> read("(a,x);", file))
        .hasMessageContainingAll("only one tip matches", "'a', 'x'", "'y'");
  }

  @Test
  void columnsThatDisagreeAreNotChosenBetween() throws IOException {
    Fixtures make = new Fixtures(folder);
    assertThat(read("(a,b);", make.text("id,name,lat,lon\na,a,1,1\nb,b,2,2")).sites()).hasSize(2);
    assertThatThrownBy(() -> read("(a,b);", make.text("host,parasite,lat,lon\na,b,1,1\nb,a,2,2")))
        .hasMessageContainingAll("'host' matches 2", "'parasite' matches 2", "--name-field");
  }
}
