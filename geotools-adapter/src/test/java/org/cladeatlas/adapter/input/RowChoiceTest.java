package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.sitesOf;
import static org.cladeatlas.adapter.input.Fixtures.warningsOf;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowChoiceTest extends InFolder {
  private static final String TREE = "((a[&k=x],b[&k=x]),(c[&k=y],d[&k=y]));";
  private static final String SITES =
      "id,lat,lon,host~a,1,1,Bank vole~b,2,2,rat~c,3,3,bank_vole~d,4,4,NA";

  @ParameterizedTest
  @CsvSource({
    "host=bank vole, a c",
    "HOST != rat, a c d",
    "host=rat;host=NA, b d",
    "host!=, a b c",
    "host!=rat;k=y, c d",
    "sex=f, a d",
    "sex!=m, a c d"
  })
  void conditionsChooseTipsByAnyTableOrAnnotation(String where, String tips) throws IOException {
    String sexes = make.lines("sexes.csv", "id,sex~a,f~b,m~d,f").toString();
    Samples samples = make.readLines(TREE, SITES, "table", sexes, "where", where, "strict", "");
    assertThat(samples.tree().tipNames()).containsExactly(tips.split(" "));
    assertThat(warningsOf(samples))
        .contains("that --where does not choose")
        .doesNotContain("without a site");
  }

  @Test
  void tipsThatAreNotChosenCanStayWithoutALeader() throws IOException {
    String sexes = make.lines("sexes.csv", "id,sex~a,f~b,m~d,f").toString();
    Samples samples =
        make.readLines(TREE, SITES, "table", sexes, "where", "sex=f", "keep-unplaced", "");
    assertThat(sitesOf(samples)).containsExactly("a 1 1", "d 4 4");
    assertThat(samples.unplacedValues()).containsOnlyKeys(1, 2);
  }

  @Test
  void amongATipsSeveralValuesOneIsChosenAndTheTipStays() throws IOException {
    String values =
        make.lines(
                "values.csv",
                "ID,Language_ID,Parameter_ID,Value~1,a,order,SOV~2,a,tone,yes~3,b,tone,no~4,b,order,SVO~5,c,order,VSO")
            .toString();
    assertThat(warningsOf(make.readLines(TREE, SITES, "table", values)))
        .contains("--where 'Parameter_ID=order'");
    Samples tone = make.readLines(TREE, SITES, "table", values, "where", "Parameter_ID=tone");
    assertThat(tone.sites())
        .extracting(site -> site.values().get(7))
        .containsExactly("yes", "no", null, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "host|Write COLUMN=VALUE",
        "hots=rat|no column or tip annotation 'hots'",
        "host=cat|no tip has 'cat' in 'host'. Choose from: 'Bank vole'",
        "host=rat|Let --where choose more"
      })
  void aConditionThatCannotHoldIsRefused(String where, String message) {
    assertThatThrownBy(() -> make.readLines(TREE, SITES, "where", where))
        .hasMessageContaining(message);
  }

  @Test
  void anAbsenceIsNoSiteUnlessItIsAskedFor() throws IOException {
    String rows = "id,lat,lon,occurrenceStatus~a,1,1,PRESENT~a,2,2,ABSENT~b,3,3,~c,4,4,absent";
    Samples present = make.readLines(TREE, rows);
    assertThat(sitesOf(present)).containsExactly("a 1 1", "b 3 3");
    assertThat(warningsOf(present))
        .contains("2 rows of absences", "--where 'occurrenceStatus=absent'");
    assertThat(sitesOf(make.readLines(TREE, rows, "where", "occurrenceStatus=absent")))
        .containsExactly("a 2 2", "c 4 4");
    assertThat(make.readLines(TREE, rows.replace("occurrenceStatus", "wings")).sites()).hasSize(4);
  }
}
