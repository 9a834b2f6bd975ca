package org.fierz.cli.eval;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.LongPredicate;
import org.fierz.formats.momenta.MomentaReader;
import org.fierz.formats.momenta.MomentaReader.Point;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.PartonProcess;

/** The points of a momenta file. */
final class FileSource implements PointSource {
  private final TextInput input;
  private final MomentaReader reader;
  private final LongPredicate wanted;
  private final Queue<Point> ahead = new ArrayDeque<>();
  private boolean ended;

  /** Only the points whose index, from 0, is {@code wanted}. */
  FileSource(Path file, List<PartonProcess> processes, LongPredicate wanted) {
    input = TextInput.open(file);
    MatrixElement.expectFile(file.toFile().length());
    reader = new MomentaReader(input, processes);
    this.wanted = wanted;
  }

  @Override
  public long count(int bound) {
    readAhead(bound + 1);
    return ended ? ahead.size() : -1;
  }

  @Override
  public void take(PointBlock points) {
    readAhead(points.numbers.length);
    points.count = Math.min(points.numbers.length, ahead.size());
    for (int i = 0; i < points.count; i++) {
      Point point = ahead.remove();
      points.numbers[i] = point.number();
      points.lines[i] = point.line();
      int length = point.momenta().length;
      System.arraycopy(point.momenta(), 0, points.momenta, i * length, length);
    }
  }

  private void readAhead(int count) {
    while (!ended && ahead.size() < count) {
      Point point = reader.next();
      if (point == null) {
        ended = true;
      } else if (wanted.test(point.number() - 1)) {
        ahead.add(point);
      }
    }
  }

  @Override
  public void prepare(PointBlock points, PartonProcess process) {}

  @Override
  public String place(PointBlock points, int index) {
    return input.name()
        + ", point "
        + points.numbers[index]
        + " (line "
        + points.lines[index]
        + ")";
  }

  @Override
  public String describe(PartonProcess process) {
    return "from " + input.name();
  }

  @Override
  public String digest() {
    return input.digest();
  }

  @Override
  public String circumstance() {
    return "with --momenta";
  }

  @Override
  public void close() {
    input.close();
  }
}
