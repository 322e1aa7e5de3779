package matchpoint.ui.state;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.io.FlowsheetFile;
import org.jspecify.annotations.Nullable;

/**
 * A copy of unsaved work on disk. Each window holds a lock beside its copy, so a copy whose lock is
 * free was left by a window that died.
 */
public final class Recovery implements AutoCloseable {
  private static final String COPY = ".json";
  private static final String SOURCE = ".source";
  private static final String LOCK = ".lock";

  /**
   * Work that a crash left behind.
   *
   * @param file the file it was an edit of, if any
   */
  public record Orphan(Path copy, @Nullable Path file) {
    public void discard() throws IOException {
      delete(copy, COPY, SOURCE, LOCK);
    }
  }

  private final Path folder;
  private final Path copy;
  private @Nullable FileChannel lock;

  public Recovery(Path settingsFolder) {
    folder = settingsFolder.resolve("recovery");
    copy = folder.resolve(UUID.randomUUID() + COPY);
  }

  public void keep(Flowsheet sheet, @Nullable Path file) throws IOException {
    if (lock == null) {
      Files.createDirectories(folder);
      lock = openLock(copy);
      lock.lock();
    }
    Files.writeString(sibling(copy, SOURCE), file == null ? "" : file.toAbsolutePath().toString());
    FlowsheetFile.write(copy, sheet);
  }

  /** Drops the copy, once the work is saved or given up. */
  public void clear() throws IOException {
    delete(copy, COPY, SOURCE);
  }

  /** The newest first. */
  public List<Orphan> orphans() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Orphan> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path each : files.filter(path -> path.toString().endsWith(COPY)).toList()) {
        if (!each.equals(copy) && isAbandoned(each)) {
          Path source = sibling(each, SOURCE);
          String file = Files.exists(source) ? Files.readString(source) : "";
          found.add(new Orphan(each, file.isEmpty() ? null : Path.of(file)));
        }
      }
    }
    found.sort(Comparator.comparingLong(each -> -each.copy().toFile().lastModified()));
    return found;
  }

  /** Lets go of the lock, as the death of the process would. A copy that is still there stays. */
  @Override
  public void close() throws IOException {
    if (lock != null) {
      lock.close();
      lock = null;
      delete(copy, LOCK);
    }
  }

  private static boolean isAbandoned(Path copy) throws IOException {
    try (FileChannel channel = openLock(copy)) {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private static FileChannel openLock(Path copy) throws IOException {
    return FileChannel.open(
        sibling(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static void delete(Path copy, String... endings) throws IOException {
    for (String ending : endings) {
      Files.deleteIfExists(sibling(copy, ending));
    }
  }

  private static Path sibling(Path copy, String ending) {
    return copy.resolveSibling(String.valueOf(copy.getFileName()).replace(COPY, ending));
  }
}
