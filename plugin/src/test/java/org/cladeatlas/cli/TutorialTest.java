package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cladeatlas.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands in their order. */
class TutorialTest {
  @TempDir Path folder;

  private Object resolved(String word) {
    if (word.startsWith("test-data/")) {
      return Workbench.ROOT.resolve(word);
    }
    return word.startsWith("out/") ? folder.resolve(word) : word.replace("'", "");
  }

  @Test
  void everyCommandRunsWithoutWarningAndWritesWhatIsOpened() throws Exception {
    String page = Files.readString(Workbench.ROOT.resolve("docs/tutorial.md"));
    List<String> commands =
        page.replace("\\\n", "").lines().filter(line -> line.startsWith("./cladeatlas ")).toList();
    assertThat(commands).hasSize(4);

    for (String command : commands) {
      Workbench.Run run =
          Cli.run(Stream.of(command.split(" +", -1)).skip(1).map(this::resolved).toArray());
      assertThat(run.succeeded().err().lines())
          .as(command)
          .noneMatch(line -> line.startsWith("warning") && !line.contains("WGS 84"));
    }

    assertThat(
            Pattern.compile("`(out/\\S+)`")
                .matcher(page)
                .results()
                .map(file -> folder.resolve(file.group(1))))
        .isNotEmpty()
        .allMatch(Files::exists);
    assertThat(folder.resolve("out/figure/caption.txt")).content().contains("water", "K1, K2, K3");
  }
}
