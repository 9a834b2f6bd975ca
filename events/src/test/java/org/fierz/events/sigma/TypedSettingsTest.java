package org.fierz.events.sigma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.events.pdf.ToySet;
import org.fierz.events.result.Monitor;
import org.fierz.events.settings.Settings;
import org.fierz.formats.card.RunCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is typed is obeyed, or refused with its mend; a card means what it does to MadGraph. */
class TypedSettingsTest {
  private static final String MERGED = "u u~ > z ; u u~ > z g";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private Integrator.Builder builder(String processes) {
    return Integrator.builder(processes.split(";", -1))
        .monitor(
            new Monitor() {
              @Override
              public void note(String message) {
                notes.add(message);
              }
            });
  }

  private Integrator typed(String processes, String settings) {
    return builder(processes).settings(Settings.parse(settings)).build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u u~ > z g, z > e+ e- | set(ptl)=150 | add set(cut_decays)=True",
        "u u~ > z g, z > e+ e- | set(mmll)=80 | add set(cut_decays)=True",
        "u u~ > z g, z > e+ e- | set(pt_min_pdg)={23: 100} | no effect on 23",
        "u u~ > z g, z > e+ e- | set(pt_min_pdg)={21: 30, 11: 100} | on 11, which comes from a decay",
        "u u~ > t t~ | set(scale)=173 | add set(fixed_ren_scale)=True",
        "u u~ > t t~ | set(dsqrt_q2fact2)=173 | add set(fixed_fac_scale)=True",
        "u u~ > t t~ | set(fixed_scale)=173; set(scalefact)=2 | add set(fixed_ren_scale)=False",
        "u u~ > t t~ | set(fixed_scale)=173; set(dynamical_scale_choice)=3 | no effect",
        "u u~ > t t~ g | set(alpsfact)=2 | add set(ickkw)=1",
        "u u~ > a g | set(r0gamma)=0.7 | while ptgmin is off",
        "e+ e- > t t~ | set(lhaid)=247000 | no effect",
        "e+ e- > t t~ | set(pdlabel)=isronlyll | no effect",
        "e+ e- > t t~ | set(ebeam1)=400; energy=900 | give one",
        "e+ e- > t t~ | set(iseed)=4; seed=5 | give one",
        "e+ e- > t t~ | bias=ptj^4 | no subprocess has",
        "t > b w+ | set(ebeam)=100 | on a decay",
        "t > b w+ | set(lpp)=1 | give one"
      })
  void whatHasNoEffectIsRefusedButInACard(String process, String settings, String words) {
    String message =
        assertThrows(InvalidInputException.class, () -> typed(process, settings)).getMessage();
    assertTrue(message.contains(words), message);
    RunCard card = Settings.parse(settings).runCard().asStated();
    assertFalse(builder(process).card(card).build().subprocesses().isEmpty());
  }

  @Test
  void theMendIsObeyed() {
    String process = "u u~ > z g, z > e+ e-";
    assertTrue(typed(process, "set(ptl)=150; set(cut_decays)=True").cuts().contains("ptl"));
    assertEquals(
        173, typed(process, "set(scale)=173; set(fixed_ren_scale)=T").card().number("scale"));
    assertFalse(typed(process, "set(ptl)=0; set(etal)=-1").cuts().contains("ptl"));
    assertEquals(List.of(), notes);
  }

  @Test
  void aCutOnAbsentParticlesHoldsAndGetsANote() {
    typed("u u~ > t t~", "set(ptj)=50");
    assertTrue(notes.get(0).startsWith("ptj cuts nothing"), notes.toString());
  }

  @Test
  void automaticMergingGivesWayToWhatIsTyped() {
    assertEquals(100, typed(MERGED, "set(ptj)=100").card().number("ptj"));
    assertEquals(10, typed(MERGED, "set(ptj)=10").card().number("xqcut"));
    assertEquals(0, typed(MERGED, "set(ktdurham)=20").card().number("xqcut"));
    assertEquals(0, typed(MERGED, "set(ptlund)=20").card().number("ickkw"));
    assertEquals(30, builder(MERGED).card(Runs.card("ptj=100")).build().card().number("ptj"));
  }

  @Test
  void aRerunKeepsACutThatBeatTheMerging() {
    Path file = folder.resolve("events.lhe");
    typed("u u~ > z g; u u~ > z g g", "set(ptj)=100; precision=0.5").generate(1, file);
    Integrator again = Integrator.rerun(file).build();
    assertEquals(100, again.card().number("ptj"));
    assertThrows(InvalidInputException.class, () -> again.generate(1, file));
  }

  @Test
  void aCouplingBesideDensitiesMustBeTheirs() {
    Function<String, Integrator> run =
        text -> builder("g g > t t~").settings(Settings.parse(text)).pdf(ToySet.in(folder)).build();
    assertEquals(0.118, run.apply("alpha_s=0.118").parameters().alphaS());
    String message =
        assertThrows(InvalidInputException.class, () -> run.apply("alpha_s=0.13")).getMessage();
    assertTrue(message.contains("alpha_s would have no effect"), message);
  }

  @Test
  void aPlaceholderIsAnErrorOnlyIfNothingReplacesIt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("run_card.dat"),
            "lhapdf = pdlabel\n$DEFAULT_PDF_SETS = lhaid\n$DEFAULT_PDF_MEMBERS = reweight_PDF\nPTMIN = ptj\n");
    Function<String, Integrator.Builder> run =
        more -> builder("g g > g g").settings(Settings.parse("run_card=" + file + more));
    assertEquals(
        50, run.apply("; set(ptj)=50").pdf(ToySet.in(folder)).build().card().number("ptj"));
    String message =
        assertThrows(InvalidInputException.class, run.apply("; set(ptj)=50")::build).getMessage();
    assertTrue(message.contains("line 2: lhaid has the placeholder"), message);
    message =
        assertThrows(InvalidInputException.class, run.apply("").pdf(ToySet.in(folder))::build)
            .getMessage();
    assertTrue(message.contains("line 4: ptj has the placeholder"), message);
    Integrator whole = run.apply("; set(ptj)=50").pdf(ToySet.in(folder)).build();
    assertThrows(InvalidInputException.class, () -> whole.generate(1, file));
  }
}
