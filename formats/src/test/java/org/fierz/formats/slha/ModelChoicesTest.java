package org.fierz.formats.slha;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.Wolfenstein;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelChoicesTest {
  private static final Parameters SM = Parameters.defaults();
  private static final Set<ModelInput> ELECTROWEAK = Set.copyOf(ModelInput.ELECTROWEAK);

  private static ModelChoices card(String text) {
    return ModelChoices.none().withCard(ParamCardTest.card(text, StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void anyThreeElectroweakInputsFixTheFourth(int missing) {
    String[] lines = {"1 132.507", "2 1.16639e-5", "23 91.188", "24 " + SM.mass(Particle.W_PLUS)};
    lines[missing] = "";
    ModelChoices choices =
        card("block sminputs\n%s\n%s\nblock mass\n%s\n%s".formatted((Object[]) lines));
    assertEquals(List.of(), choices.check(ELECTROWEAK));
    Parameters found = choices.parameters();
    assertEquals(132.507, found.inverseAlpha(), 1e-10);
    assertEquals(1.16639e-5, found.fermiConstant(), 1e-17);
    assertEquals(91.188, found.mass(Particle.Z), 1e-11);
    assertEquals(SM.mass(Particle.W_PLUS), found.mass(Particle.W_PLUS), 1e-11);
  }

  @Test
  void aCardInTheWMassSchemeWorksAndIsNamed() {
    ModelChoices choices = card("block sminputs\n1 80.385\n2 1.16639e-5\nblock mass\n23 91.188");
    assertTrue(choices.check(ELECTROWEAK).get(0).contains("M_W input scheme"));
    assertEquals(80.385, choices.parameters().mass(Particle.W_PLUS));
    assertEquals(132.23, choices.parameters().inverseAlpha(), 0.01);
  }

  @Test
  void ofAllFourTheWMassIsDerivedUnlessMassesAreComplex() {
    ModelChoices choices =
        card("block sminputs\n1 132.507\n2 1.16639e-5\nblock mass\n23 91.188\n24 80.3");
    assertEquals(SM.mass(Particle.W_PLUS), choices.parameters().mass(Particle.W_PLUS));
    assertTrue(choices.check(ELECTROWEAK).get(0).contains("MASS 24, which has 80.3, is not used"));
    assertEquals(80.3, choices.withComplexMasses(true).parameters().mass(Particle.W_PLUS));
  }

  @Test
  void readsTheMixingAndTheAccordsTopMass() {
    Parameters found =
        card("block sminputs\n6 172.5\nblock wolfenstein\n1 .2\n2 .8\n3 .1\n4 .3").parameters();
    assertEquals(172.5, found.mass(Particle.TOP));
    assertEquals(new Wolfenstein(.2, .8, .1, .3), found.wolfenstein());
  }

  @Test
  void anAutoWidthIsMadGraphsForTheOtherInputs() {
    ModelChoices choices = card("block mass\n6 173\nDECAY 6 Auto\nDECAY 25 auto");
    assertEquals(1.491472, choices.parameters().width(Particle.TOP), 2e-6);
    // MadGraph integrates the three-body decays to about 1%.
    assertEquals(1, choices.parameters().width(Particle.HIGGS) / 6.4747e-3, 0.01);
    assertEquals(
        1,
        choices.withMass(Particle.HIGGS, 150).parameters().width(Particle.HIGGS) / 1.9221e-2,
        0.01);
    assertEquals(
        1.7115, choices.withMass(Particle.TOP, 180).parameters().width(Particle.TOP), 1e-3);
    assertEquals(2, choices.withWidth(Particle.ANTI_TOP, 2).parameters().width(Particle.TOP));
    Parameters forced = card("block mass\nDECAY 6 9").withAutoWidth(Particle.ANTI_TOP).parameters();
    assertEquals(1.491472, forced.width(Particle.TOP), 2e-6);
    assertTrue(forced.isWidthForced(Particle.TOP));
  }

  @Test
  void anAutoWidthNeedsTheMassesOfItsProducts() {
    ModelChoices choices = card("block mass\n5 heavy\nDECAY 6 Auto");
    Set<ModelInput> width = Set.of(ModelInput.widthOf(Particle.TOP).orElseThrow());
    String message =
        assertThrows(InvalidInputException.class, () -> choices.check(width)).getMessage();
    assertTrue(message.contains("line 2: the b mass"), message);
  }

  @Test
  void aRestrictionBeatsTheCardAndASingleValueBeatsBoth() {
    ModelChoices choices = card("block mass\n5 4.75").withModel(Model.parse("sm-no_b_mass"));
    assertEquals(0, choices.parameters().mass(Particle.BOTTOM));
    assertEquals(4, choices.withMass(Particle.BOTTOM, 4).parameters().mass(Particle.BOTTOM));
  }

  @Test
  void aWrittenCardReadsBack() {
    Parameters full = Parameters.of(Model.parse("sm-full")).withAlphaS(0.13);
    Parameters read = card(ParamCard.text(full)).parameters();
    for (ModelInput input : ModelInput.all()) {
      assertEquals(input.valueIn(full), input.valueIn(read), input.toString());
    }
  }

  @Test
  void aSingleMassTakesAlongWhatIsNotGivenToo() {
    ModelChoices choices =
        card("block mass\n6 173\nblock yukawa\n6 173\nDECAY 6 1.4915").withMass(Particle.TOP, 180);
    assertEquals(180, choices.parameters().yukawa(Particle.TOP));
    assertEquals(
        SM.withMass(Particle.TOP, 180).width(Particle.TOP),
        choices.parameters().width(Particle.TOP));
    Parameters given =
        choices
            .withWidth(Particle.TOP, 2)
            .with(ModelInput.named("ymt").orElseThrow(), 160)
            .parameters();
    assertEquals(2, given.width(Particle.TOP));
    assertEquals(160, given.yukawa(Particle.TOP));
    assertEquals(1.4915, card("block mass\n6 180").parameters().width(Particle.TOP));
    assertEquals(
        2.0476 * Math.pow(70 / SM.mass(Particle.W_PLUS), 3),
        ModelChoices.none().withMass(Particle.W_PLUS, 70).parameters().width(Particle.W_PLUS),
        1e-4);
  }

  @Test
  void aNewCardChangesWhatDiffersFromTheOldOne() {
    String text = ParamCard.text(SM);
    ModelChoices old = card(text).withMass(Particle.BOTTOM, 0).withWidth(Particle.TOP, 2);
    Parameters changed =
        old.changedTo(card(text.replace("1.4915", "3")).card().orElseThrow(), ELECTROWEAK)
            .parameters();
    assertEquals(0, changed.mass(Particle.BOTTOM));
    assertEquals(3, changed.width(Particle.TOP));
    assertTrue(changed.isWidthForced(Particle.TOP));

    String heavyW = text.replace(Double.toString(SM.mass(Particle.W_PLUS)), "81");
    assertThrows(
        InvalidInputException.class,
        () -> old.changedTo(card(heavyW).card().orElseThrow(), ELECTROWEAK));
    ParamCard threeInputs = card(heavyW).card().orElseThrow().without(ModelInput.INVERSE_ALPHA);
    assertEquals(81, old.changedTo(threeInputs, ELECTROWEAK).parameters().mass(Particle.W_PLUS));
  }
}
