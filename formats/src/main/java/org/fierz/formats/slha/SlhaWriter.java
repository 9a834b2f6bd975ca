package org.fierz.formats.slha;

import java.util.Locale;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/** Writes every {@link ModelInput} as an SLHA card. */
final class SlhaWriter {
  private SlhaWriter() {}

  static String text(Parameters parameters) {
    StringBuilder card = new StringBuilder();
    for (ModelInput.Block block : ModelInput.Block.values()) {
      boolean decay = block == ModelInput.Block.DECAY;
      card.append(decay ? "" : "Block " + block + "\n");
      for (ModelInput input : ModelInput.all()) {
        if (input.block == block) {
          double value = input.valueIn(parameters);
          String number = Double.isNaN(value) ? "Auto" : Double.toString(value);
          card.append(
              String.format(
                  Locale.ROOT,
                  "%s %3d %s # %s\n",
                  decay ? "DECAY" : " ",
                  input.index,
                  number.replace('E', 'e'),
                  input.madGraphName()));
        }
      }
      // MadSpin looks up the mass and the width of every particle.
      for (Particle particle :
          decay || block == ModelInput.Block.MASS ? Particle.values() : new Particle[0]) {
        if (particle.pdgCode() > 0 && ModelInput.at(block.name(), particle.pdgCode()).isEmpty()) {
          card.append(
              String.format(
                  Locale.ROOT,
                  "%s %3d 0.0 # %s\n",
                  decay ? "DECAY" : " ",
                  particle.pdgCode(),
                  particle));
        }
      }
    }
    return card.toString();
  }
}
