package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.Workbench.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that a message proposes are taken from its text, and must then work. */
class AdviceTest {
  private static final Pattern PROPOSAL =
      Pattern.compile("(--[a-z-]+) (?:from )?(?:'([^']+)'|(column\\d|\\d+|l[a-z]+-l[a-z]+|east))");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (a[&loc1=1,loc2=2,geo1=3,geo2=4],b[&loc1=2,loc2=3,geo1=5,geo2=4]); |  |  | Matched: 2 of 2
          (a[&state=P],b[&state=Q]); |  | P 10 20~Q 11 21 | latitude from 'column3'
          (a,b); | id,lat,lon,lat~a,1,2,3~b,4,5,6 |  | Matched: 2 of 2
          (a,b); | id,lat_lon~a,120.5;10.5~b,1.5;2.5 |  | Matched: 2 of 2
          (a,b); | id,lat,lon~a,1 N,2 O~b,1 N,3 O |  | Matched: 2 of 2
          (a,b); | id,p,q~a,1,2~b,2,1 | n,lat,lon~1,5,5~2,6,6 | Matched: 2 of 2
          (a,b); | id,lat,lon~a,1,1~b,2,2 | id,feature,v~a,f,1~a,g,2~b,f,3~b,g,4 | Matched: 2 of 2
          (a,b); | id,lat,lon,occurrenceStatus~a,1,1,~b,2,2,~a,3,3,ABSENT~a,4,4,ABSENT~b,5,5,ABSENT |  | with 3 sites
          (a,b,X1_Bufo_bufo,X2_Bufo_bufo); | id,lat,lon~a,1,1~b,2,2~Bufo bufo,3,3 |  | Matched: 4 of 4
          (Bufo_bufo_1,Bufo_bufo_2,Rana_alba_1,Rana_alba_2); | id,lat,lon~Bufo bufo,3,3~Rana alba,4,4 |  | Matched: 4 of 4
          (p,q);(r,a);('Aa [aaaa1234]-l-','Bb [bbbb1234]-l-'); | id,lat,lon~aaaa1234,1,1~bbbb1234,2,2 |  | Matched: 2 of 2
          #NEXUS begin trees; tree one=(p,q); tree two=(a,b); | id,lat,lon~a,1,1~b,2,2 |  | Matched: 2 of 2
          """)
  void followingAMessageWorks(String tree, String sites, String table, String outcome)
      throws IOException {
    List<Object> words = new ArrayList<>(List.of("check", "--tree", write("tree", tree)));
    if (sites != null) {
      words.addAll(List.of("--sites", write("sites", sites)));
    }
    if (table != null) {
      words.addAll(List.of("--table", write("table", table)));
    }
    String message = Cli.run(words.toArray()).err();
    int given = words.size();
    for (Matcher flag = PROPOSAL.matcher(message); flag.find(); ) {
      if (!flag.group(1).equals("--header-line")) {
        words.add(flag.group(1) + "=" + (flag.group(2) == null ? flag.group(3) : flag.group(2)));
      }
    }
    assertThat(words).as(message).hasSizeGreaterThan(given);
    Run again = Cli.run(words.toArray());
    again.succeeded();
    assertThat(again.out()).as(message).contains(outcome);
    assertThat(again.err()).doesNotContain("rows that differ");
  }

  private Path write(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
  }
}
