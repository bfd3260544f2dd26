package org.cladeatlas.core.tree.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import org.cladeatlas.core.tree.NewickWriter;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeakForksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(((a:1,b:1)60:2,c:3)69:1,(d:1,e:1)70:3); | 70  | (a:4,b:4,c:4,(d:1,e:1)70:3);",
        "(((a,b)0.57,c)0.56,d)0.1;                | 57  | ((a,b)0.57,c,d)0.1;",
        "(((a,b)1,c)80,d);                        | 0.5 | ((a,b,c)80,d);",
        "(((a,b)0.99/40,c)1/90,(d,e)Clade);       | 50  | ((a,b,c)1/90,(d,e)Clade);",
        "(((a,b),c)<50,10);                       | 50  | ((a,b),c,10);"
      })
  void weakForksGoAndTipsKeepTheirDepth(String given, double least, String expected) {
    Tree tree = TreeFiles.parse(given);
    assertThat(NewickWriter.write(WeakForks.dissolved(tree, tree, least, new ArrayList<>())))
        .isEqualTo(NewickWriter.write(TreeFiles.parse(expected)));
  }

  @Test
  void countsOnAnUnknownScaleAreRefused() {
    Tree tree = TreeFiles.parse("((a,b)950,c);");
    assertThatThrownBy(() -> WeakForks.dissolved(tree, tree, 70, new ArrayList<>()))
        .hasMessageContaining("'950'");
  }
}
