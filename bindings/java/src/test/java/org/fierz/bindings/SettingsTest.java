package org.fierz.bindings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static final String TEXT =
      "orders=lc,full; model=sm-ckm; mass(t)=100; MT=1.5d2; WZ=3; aEWM1=128; ymt=160\nnc=4";

  @Test
  void theLastNameOfAQuantityCounts() {
    Parameters parameters = Settings.parse(TEXT).parameters();
    assertEquals(150, parameters.mass(Particle.TOP));
    assertEquals(160, parameters.yukawa(Particle.TOP));
    assertEquals(3, parameters.width(Particle.Z));
    assertEquals(128, parameters.inverseAlpha());
    assertEquals(4, parameters.nc());
    assertEquals(100, Settings.parse("MT=150; mass(-6)=100").parameters().mass(Particle.TOP));
  }

  @Test
  void aCouplingThatIsSetHoldsBesideTheMassOfTheW() {
    for (String scheme : List.of("MW=80; complex_mass=no;", "MW=80; complex_mass=yes;")) {
      Parameters fromAlpha = Settings.parse(scheme + "SMINPUTS_1=128").parameters();
      assertEquals(128, fromAlpha.inverseAlpha());
      assertEquals(80, fromAlpha.mass(Particle.W_PLUS));
      Parameters fromFermi = Settings.parse(scheme + "Gf=1.2e-5").parameters();
      assertEquals(1.2e-5, fromFermi.fermiConstant());
      assertEquals(80, fromFermi.mass(Particle.W_PLUS));
      Settings both = Settings.parse(scheme + "Gf=1.2e-5; aEWM1=128");
      assertThrows(InvalidInputException.class, both::parameters);
    }
  }

  @Test
  void helicitiesAreSignsOrNumbers() {
    assertEquals(
        Settings.parse("helicities=+-0+").helicities(),
        Settings.parse("helicities=1, -1, 0, +1").helicities());
  }

  @Test
  void damagedTextIsReadOrRefusedInWords() {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      try {
        Settings.parse(Damage.done(TEXT, random)).parameters();
      } catch (InvalidInputException e) {
        assertFalse(e.getMessage().isBlank());
        refused++;
      }
    }
    assertTrue(refused > 1000 && refused < 2000, "refused: " + refused);
  }
}
