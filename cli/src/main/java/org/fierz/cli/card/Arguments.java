package org.fierz.cli.card;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.fierz.formats.card.Statement;
import org.jspecify.annotations.Nullable;

/**
 * What follows {@code output} or {@code launch}, without the flags that change no value.
 *
 * @param runName that of {@code launch -n NAME}
 */
record Arguments(@Nullable Path folder, @Nullable String runName) {
  private static final Pattern NEUTRAL_FLAG =
      Pattern.compile(
          "-[fm]|--?(force|nojpeg|noclean|multicore)|--(noeps|prefix|jamp_optim|t_strategy"
              + "|hel_recycling|vector_size|nb_warp|nb_core)=\\w+");

  /** Reads the words from {@code first} on. */
  static Arguments of(Statement statement, int first) {
    Path folder = null;
    String runName = null;
    boolean launch = statement.word(0).equals("launch");
    int next = first;
    while (next < statement.words().size()) {
      String word = statement.words().get(next++);
      if (launch && word.matches("-n|--name") && next < statement.words().size()) {
        runName = statement.words().get(next++);
      } else if (launch && word.startsWith("--name=")) {
        runName = word.substring("--name=".length());
      } else if (!word.startsWith("-") && folder == null) {
        folder = path(statement, word);
      } else if (!NEUTRAL_FLAG.matcher(word).matches()) {
        throw statement.error(
            "only one folder and flags such as -f and -nojpeg may follow; leave the rest out");
      }
    }
    if (runName != null && !runName.matches("\\w[\\w.+-]*")) {
      throw statement.error("a run's name is a word of letters, digits and _ . + -");
    }
    return new Arguments(folder, runName);
  }

  static Path path(Statement statement, String word) {
    try {
      return Path.of(
          word.startsWith("~/") ? System.getProperty("user.home") + word.substring(1) : word);
    } catch (InvalidPathException e) {
      throw statement.error("this is no valid path");
    }
  }
}
