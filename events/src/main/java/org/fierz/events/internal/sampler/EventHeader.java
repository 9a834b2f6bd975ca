package org.fierz.events.internal.sampler;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fierz.events.Release;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.channel.Channels;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.result.Estimate;
import org.fierz.formats.slha.ParamCard;
import org.fierz.formats.text.Scientific;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** The start of an event file: the cards under MadGraph's tags, and the cross sections. */
final class EventHeader {
  static final String OPENING = "<LesHouchesEvents version=\"3.0\">\n";

  private EventHeader() {}

  /** The weight of an event within the bounds, so that the mean is as event_norm has it. */
  static double weight(Job job, double integral, Bounds bounds, long events) {
    double size = integral * (1 - bounds.excess());
    return switch (job.card().text("event_norm")) {
      case "average" -> size;
      case "sum" -> size / Math.max(1, events);
      default -> 1;
    };
  }

  /**
   * Up to the end of {@code <init>}.
   *
   * @param job with the events' seed
   * @param origin further settings, if the grids were adapted for another seed or number
   * @param weights the declaration of further weights
   */
  static String text(
      Channels channels,
      Job job,
      String origin,
      Sums sums,
      double weight,
      long events,
      String weights) {
    Map<Integer, Estimate> byNumber = new LinkedHashMap<>();
    for (int row = 0; row < channels.classes; row++) {
      byNumber.merge(
          job.number(channels.lines.get(row)),
          sums.estimate(row, sums.sizes() - 1),
          Estimate::plus);
    }
    StringBuilder text = new StringBuilder(OPENING + "<header>\n");
    text.append(
        element("fierz", "version = " + Release.version() + "\n" + job.settings() + origin));
    text.append(element("MG5ProcCard", job.processCard()));
    text.append(element("MGRunCard", job.card().with("nevents", Long.toString(events)).toString()));
    text.append(element("slha", ParamCard.text(job.parameters())));
    text.append(weights).append("</header>\n<init>\n").append(beams(job));
    text.append(job.card().text("event_norm").equals("average") ? " -4 " : " -3 ");
    text.append(byNumber.size()).append('\n');
    byNumber.forEach(
        (number, sigma) ->
            text.append(
                    Scientific.format(sigma.value()) + " " + Scientific.format(sigma.error()) + " ")
                .append(Scientific.format(weight) + " " + number + "\n"));
    text.append("<generator name=\"Fierz\" version=\"" + Release.version() + "\"></generator>\n");
    return text.append("</init>\n").toString();
  }

  private static String beams(Job job) {
    PartonProcess first = job.lines().get(0).subprocesses().get(0);
    if (job.incoming() == 1) {
      Particle parent = first.particle(0);
      return parent.pdgCode()
          + " 0 "
          + Scientific.format(job.parameters().mass(parent))
          + " 0 0 0 0 0";
    }
    Beams beams = job.beams();
    int[] codes = new int[2];
    int[] sets = new int[2];
    for (int beam = 0; beam < 2; beam++) {
      boolean hadron = Beams.isHadron(job.card(), beam);
      codes[beam] = hadron ? beams.type(beam) * Beams.PROTON : first.particle(beam).pdgCode();
      sets[beam] = hadron && beams.densities() != null ? beams.densities().id() : 0;
    }
    return codes[0]
        + " "
        + codes[1]
        + " "
        + Scientific.format(beams.energy(0))
        + " "
        + Scientific.format(beams.energy(1))
        + " 0 0 "
        + sets[0]
        + " "
        + sets[1];
  }

  /** Text with markup in it goes in a CDATA section, as MadGraph's cards do. */
  private static String element(String tag, String content) {
    boolean plain = content.chars().noneMatch(c -> c == '<' || c == '>' || c == '&');
    String body =
        plain ? content : "<![CDATA[\n" + content.replace("]]>", "]]]]><![CDATA[>") + "]]>\n";
    return "<" + tag + ">\n" + body + "</" + tag + ">\n";
  }
}
