package org.fierz.events;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The release of Fierz that is running. Saved grids and parts record it.
 *
 * @since 0.2
 */
public final class Release {
  private Release() {}

  /** The version that the build wrote into a resource, such as {@code 0.2.0}. */
  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(Release.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
