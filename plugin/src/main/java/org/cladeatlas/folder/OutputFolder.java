package org.cladeatlas.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.core.InputException;

/**
 * A folder that gets a result whole or not at all.
 *
 * <p>The files are written into a hidden work folder. A new folder then appears by one rename. In
 * an existing one, which may hold the user's own files, a few renames move the earlier result out
 * and the new one in, with report.json out first and in last. If they are cut short, this run or
 * the next one puts the earlier result back.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path shown;
  private final Path target;
  private final boolean overwrite;
  private final FolderLock lock;
  private final Path staged;
  private final Path retired;

  /** Lists what is being moved in. It exists only once the earlier result is out of the way. */
  private final Path journal;

  private OutputFolder(Path shown, Path target, boolean overwrite, Path work, FolderLock lock) {
    this.shown = shown;
    this.target = target;
    this.overwrite = overwrite;
    this.lock = lock;
    staged = work.resolve("new");
    retired = work.resolve("old");
    journal = work.resolve("journal");
  }

  /**
   * Claims a folder, leaving it as it is.
   *
   * @throws InputException if the result could not be put there
   */
  public static OutputFolder reserve(Path folder, OutputOptions options) {
    try {
      Path existing = folder.toAbsolutePath().normalize();
      while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
        existing = existing.getParent();
      }
      if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
        throw new InputException(
            folder
                + ": cannot be written, since "
                + existing
                + (Files.isDirectory(existing) ? " is read-only" : " is not a folder")
                + ". Name another folder with --out.");
      }
      Path target =
          existing.toRealPath().resolve(existing.relativize(folder.toAbsolutePath().normalize()));
      Path work =
          homeOfWork(target, existing.toRealPath())
              .resolve("." + target.getFileName() + ".cladeatlas-work");
      FolderLock lock = FolderLock.acquire(work);
      if (lock == null) {
        throw new InputException(
            folder + ": another run is writing there. Wait for it, or name another folder.");
      }
      return new OutputFolder(folder, target, options.overwrite(), work, lock).prepared(options);
    } catch (IOException failure) {
      throw InputException.unwritable(folder, failure);
    }
  }

  /** Beside the target where that is on the same disk and allowed, since renames need both. */
  private static Path homeOfWork(Path target, Path existing) throws IOException {
    Path parent = target.getParent();
    boolean beside =
        target.equals(existing)
            && parent != null
            && Files.isWritable(parent)
            && Files.getFileStore(parent).equals(Files.getFileStore(target));
    return beside ? Objects.requireNonNull(parent) : existing;
  }

  private OutputFolder prepared(OutputOptions options) throws IOException {
    try {
      restoreAndClear();
      requireFree(ResultFiles.topLevel(options));
      if (!options.perPage().isEmpty() && Files.isRegularFile(target.resolve(ResultFiles.PAGES))) {
        throw inTheWay(ResultFiles.PAGES);
      }
      Files.createDirectories(staged);
      return this;
    } catch (IOException | RuntimeException failure) {
      lock.close();
      throw failure;
    }
  }

  /** Where to write the files. */
  public Path staging() {
    return staged;
  }

  public InputException unwritable(IOException cause) {
    return InputException.unwritable(shown, cause);
  }

  /** Returns the earlier result's files. */
  private List<String> requireFree(List<String> names) throws IOException {
    List<String> earlier = ResultFiles.earlierResult(target);
    if (!earlier.isEmpty() && !overwrite) {
      throw new InputException(
          shown
              + ": it holds an earlier result. Add --overwrite to replace it, or name another folder.");
    }
    Set<String> replaceable = new HashSet<>(earlier);
    for (String name : names) {
      if (!replaceable.contains(name)
          && Files.exists(target.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw inTheWay(name);
      }
    }
    return earlier;
  }

  private InputException inTheWay(String name) {
    return new InputException(
        shown.resolve(name)
            + ": it is in the way and no part of an earlier result, so not even --overwrite replaces it. Move it, or name another folder.");
  }

  /** Stages copies of what was edited in the earlier result, and returns a warning on each. */
  public List<String> keepEdits() throws IOException {
    return new EditedFiles(target, staged).keep(shown);
  }

  /** Puts the staged files in place. */
  public void commit() throws IOException {
    if (!Files.exists(target)) {
      Files.createDirectories(target.getParent());
      Renames.HERE.patiently(
          shown, () -> Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE));
      return;
    }
    List<String> incoming = ResultFiles.under(staged);
    List<String> outgoing = requireFree(incoming);
    Path pages = target.resolve(ResultFiles.PAGES);
    Set<String> ours = new HashSet<>(outgoing);
    if (ResultFiles.under(pages).stream()
            .allMatch(name -> ours.contains(ResultFiles.PAGES + "/" + name))
        && !Files.isSymbolicLink(pages)
        && !Files.isRegularFile(pages)) {
      boolean replaced = Files.exists(pages) && Files.exists(staged.resolve(ResultFiles.PAGES));
      outgoing = withPagesAsOne(outgoing, replaced);
      incoming = withPagesAsOne(incoming, false);
    }
    List<String> reportLast = new ArrayList<>(incoming);
    reportLast.remove(ResultFiles.REPORT);
    reportLast.add(ResultFiles.REPORT);
    Path draft = Files.write(journal.resolveSibling("draft"), reportLast);
    moveAll(outgoing, target, retired);
    Files.move(draft, journal, StandardCopyOption.ATOMIC_MOVE);
    moveAll(reportLast, staged, target);
  }

  /** One rename of the whole folder of pages keeps the swap as short for 10,000 as for one. */
  private static List<String> withPagesAsOne(List<String> names, boolean evenIfNone) {
    List<String> units = new ArrayList<>(names);
    if (units.removeIf(name -> name.startsWith(ResultFiles.PAGES + "/")) || evenIfNone) {
      units.add(ResultFiles.PAGES);
    }
    return units;
  }

  private static void moveAll(List<String> names, Path from, Path to) throws IOException {
    for (String name : names) {
      Files.createDirectories(to.resolve(name).getParent());
      Path file = from.resolve(name);
      Renames.HERE.patiently(file, () -> Files.move(file, to.resolve(name)));
    }
  }

  /** Undoes a swap that did not finish, and removes all that is left of the work. */
  private void restoreAndClear() throws IOException {
    if (Files.exists(staged.resolve(ResultFiles.REPORT))) {
      if (Files.exists(journal)) {
        List<String> placed =
            Files.readAllLines(journal).stream()
                .filter(
                    name ->
                        !Files.exists(staged.resolve(name)) && Files.exists(target.resolve(name)))
                .toList();
        moveAll(placed, target, staged);
        Files.delete(journal);
      }
      List<String> earlier = new ArrayList<>(ResultFiles.under(retired));
      earlier.sort(Comparator.comparing(ResultFiles.REPORT::equals));
      moveAll(earlier, retired, target);
    }
    for (Path leftover : List.of(retired, journal, journal.resolveSibling("draft"), staged)) {
      if (Files.exists(leftover)) {
        PathUtils.delete(leftover);
      }
    }
  }

  @Override
  public void close() {
    try (lock) {
      restoreAndClear();
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }
}
