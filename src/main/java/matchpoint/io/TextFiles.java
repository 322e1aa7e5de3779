package matchpoint.io;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Objects;

/** The one place where files are read as text, and where they are replaced. */
public final class TextFiles {
  private static final int MEGABYTE = 1 << 20;

  private TextFiles() {}

  /**
   * Reads a file in whichever encoding it was saved.
   *
   * @throws InputException when it cannot be read, or is larger than the limit
   */
  public static String read(Path file, int mostMegabytes) {
    return decode(readBytes(file, mostMegabytes));
  }

  /**
   * The file of this name, counted from a folder. A name that the C locale cannot spell is taken to
   * be in UTF-8.
   *
   * @throws InvalidPathException when no file can have that name
   */
  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      if (!folder.getFileSystem().getSeparator().equals("/") || name.indexOf('\0') >= 0) {
        throw e;
      }
      String start =
          name.startsWith("/")
              ? "file://"
              : folder.toAbsolutePath().toUri().toString().replaceFirst("/?$", "/");
      return Path.of(
          URI.create(
              start
                  + HexFormat.of()
                      .withPrefix("%")
                      .formatHex(name.getBytes(StandardCharsets.UTF_8))
                      .replace("%2f", "/")));
    }
  }

  public static byte[] readBytes(Path file, int mostMegabytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(mostMegabytes * MEGABYTE + 1);
      if (bytes.length > mostMegabytes * MEGABYTE) {
        throw new InputException(
            file + ": the file is larger than the limit of " + mostMegabytes + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException(file + ": " + cause(e, "there is no such file"));
    }
  }

  /** UTF-8, UTF-16 or UTF-32 with or without a byte-order mark; otherwise Windows-1252. */
  public static String decode(byte[] bytes) {
    String text;
    try {
      text = unicode(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // One stray byte does not make a file of another encoding.
      String mostly = new String(bytes, StandardCharsets.UTF_8);
      long stray = mostly.chars().filter(letter -> letter == '\uFFFD').count();
      text =
          mostly.chars().filter(letter -> letter > 127).count() > 3 * stray
              ? mostly
              : new String(bytes, Charset.forName("windows-1252"));
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start, text.endsWith("\u001a") ? text.length() - 1 : text.length());
  }

  private static Charset unicode(byte[] b) {
    if (b.length < 4) {
      return StandardCharsets.UTF_8;
    }
    if ((b[0] == 0 && b[1] == 0) || (b[2] == 0 && b[3] == 0)) {
      return Charset.forName(b[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if ((b[0] == -1 && b[1] == -2) || b[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return (b[0] == -2 && b[1] == -1) || b[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /**
   * Replaces a file in one step, so that a failure leaves the old one whole.
   *
   * @throws InputException when it cannot be written
   */
  public static void write(Path file, byte[] content) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file + ": this is a folder, not a file");
      }
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe is written to, not replaced.
        Files.write(file, content);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      replace(target, content);
    } catch (IOException e) {
      throw new InputException(
          file + ": cannot be written, as " + cause(e, "its folder does not exist"));
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    Path draft = target.resolveSibling("." + Long.toHexString(System.nanoTime()) + ".tmp");
    try {
      if (Files.exists(target)) {
        Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      try (FileChannel channel =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String cause(IOException e, String whenMissing) {
    if (e instanceof NoSuchFileException || e instanceof AccessDeniedException) {
      return e instanceof NoSuchFileException ? whenMissing : "permission is denied";
    }
    return Objects.requireNonNullElse(
        e instanceof FileSystemException failure ? failure.getReason() : e.getMessage(),
        "the system refused it");
  }
}
