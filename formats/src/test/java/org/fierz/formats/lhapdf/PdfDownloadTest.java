package org.fierz.formats.lhapdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a server of the test's own, on loopback. */
class PdfDownloadTest {
  private static final String MEMBER =
      "Format: lhagrid1\n---\n1e-3 0.01 0.1 1\n2 5 10 100\n21\n" + "1\n".repeat(16) + "---\n";

  @TempDir Path home;
  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          byte[] body = served.get(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(body == null ? 404 : 200, 0);
          exchange.getResponseBody().write(body == null ? new byte[0] : body);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Path install(String set) {
    String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/sets";
    return new PdfDownload(address, home.resolve("share/fierz/pdf")).install(set, files -> {});
  }

  /** The set Toy, whose second member has this path and kind. */
  private static byte[] archive(String second, byte kind) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      add(tar, "Toy/", TarConstants.LF_DIR, "");
      add(
          tar,
          "Toy/Toy.info",
          TarConstants.LF_NORMAL,
          "SetIndex: 987600\nNumMembers: 2\nErrorType: replicas\n");
      add(tar, "./Toy/Toy_0000.dat", TarConstants.LF_NORMAL, MEMBER);
      add(tar, second, kind, kind == TarConstants.LF_NORMAL ? MEMBER : "");
    }
    return bytes.toByteArray();
  }

  private static byte[] sound() throws IOException {
    return archive("Toy/Toy_0001.dat", TarConstants.LF_NORMAL);
  }

  private static void add(TarArchiveOutputStream tar, String path, byte kind, String text)
      throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry(path, kind, true);
    entry.setSize(text.length());
    entry.setLinkName(text.isEmpty() ? "Toy_0000.dat" : "");
    tar.putArchiveEntry(entry);
    tar.write(text.getBytes(StandardCharsets.US_ASCII));
    tar.closeArchiveEntry();
  }

  private void assertRefused(byte[] archive, String words) throws IOException {
    served.put("/sets/Toy.tar.gz", archive);
    String message = assertThrows(InvalidInputException.class, () -> install("Toy")).getMessage();
    assertTrue(message.contains(words), message);
    try (Stream<Path> left = Files.list(home)) {
      assertEquals(List.of(), left.toList());
    }
  }

  @Test
  void aSetIsInstalledOnceByNameOrIdAndThenFound() throws IOException {
    served.put("/sets/Toy.tar.gz", sound());
    served.put("/sets/pdfsets.index", "987600 Toy 1\n".getBytes(StandardCharsets.US_ASCII));
    Path folder = install("987601");
    served.clear();
    assertEquals(folder, install("Toy"));
    PdfSets sets = PdfSets.installed(Map.of("XDG_DATA_HOME", home.resolve("share").toString()));
    assertEquals(1, sets.find("987601").member());
    assertTrue(
        sets.list(problem -> {})
            .contains(new PdfSets.Installed("Toy", 987600, 2, "replicas", folder)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Toy/../outside",
        "../outside",
        "Toy/..",
        "Other/Toy_0001.dat",
        "Toy/a/b",
        "HOME/outside"
      })
  void aPathOutsideTheFolderLeavesNothing(String path) throws IOException {
    assertRefused(
        archive(path.replace("HOME", home.toString()), TarConstants.LF_NORMAL), "no plain file");
  }

  @Test
  void aLinkOrAMissingMemberLeavesNothing() throws IOException {
    assertRefused(archive("Toy/Toy_0001.dat", TarConstants.LF_SYMLINK), "no plain file");
    assertRefused(archive("Toy/Toy_0001.dat", TarConstants.LF_LINK), "no plain file");
    assertRefused(archive("Toy/README", TarConstants.LF_NORMAL), "no member 1");
  }

  @Test
  void aBrokenDownloadLeavesNothing() throws IOException {
    byte[] whole = sound();
    for (int at = 10; at < whole.length; at += 13) {
      assertRefused(Arrays.copyOf(whole, at), "cannot install Toy");
      byte[] damaged = whole.clone();
      damaged[at] = (byte) ~damaged[at];
      assertRefused(damaged, "cannot install Toy");
    }
  }

  @Test
  void aWrongNameIsRefused() {
    for (String name : List.of("Absent", "../Toy", ".hidden", "")) {
      assertThrows(InvalidInputException.class, () -> install(name));
    }
  }
}
