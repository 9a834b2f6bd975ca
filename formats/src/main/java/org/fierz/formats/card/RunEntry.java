package org.fierz.formats.card;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;

/**
 * An entry of MadGraph 3.5's leading-order run card.
 *
 * @param choices the values that it may have; any of its type if empty
 */
record RunEntry(String name, Type type, Effect effect, String usual, List<String> choices) {
  /** What a value looks like. */
  enum Type {
    NUMBER,
    /** A number that no_parton_cut sets so that all passes. */
    CUT,
    POSITIVE,
    COUNT,
    FLAG,
    WORD,
    LEGS,
    BY_PDG_CODE,
    FLAG_BY_PDG_CODE,
    BY_NAME,

    /** A list of options, each like {@code --name=value}. */
    ARGUMENTS,
    /** One of the tools that MadGraph runs after the partons. */
    SWITCH
  }

  /** What Fierz does with it. */
  enum Effect {
    OBEYED,
    /** It steers MadGraph's own machinery, and does not change the result. */
    HARMLESS,
    /** It would change the result, so it must keep its usual value. */
    LACKING
  }

  static final Map<String, RunEntry> ALL = new LinkedHashMap<>();

  private static final double LARGEST_COUNT = 1e15;

  static {
    obeyed(Type.COUNT, "10000", "nevents");
    obeyed(Type.COUNT, "0", "iseed");
    choice(Type.NUMBER, "1 0 -1 3 -3", "lpp1 lpp2");
    obeyed(Type.NUMBER, "6500", "ebeam1 ebeam2");
    obeyed(Type.NUMBER, "0", "polbeam1 polbeam2");
    choice(Type.WORD, "nn23lo1 lhapdf none nn23lo nn23nlo cteq6l1 isronlyll", "pdlabel");
    choice(Type.WORD, "none lhapdf nn23lo1 nn23lo nn23nlo cteq6l1 isronlyll", "pdlabel1 pdlabel2");
    obeyed(Type.COUNT, "230000", "lhaid");
    obeyed(Type.FLAG, "False", "fixed_ren_scale fixed_fac_scale1 fixed_fac_scale2 cut_decays");
    obeyed(Type.POSITIVE, "91.188", "scale dsqrt_q2fact1 dsqrt_q2fact2");
    choice(Type.NUMBER, "-1 1 2 3 4", "dynamical_scale_choice");
    obeyed(Type.POSITIVE, "1", "scalefact alpsfact d");
    choice(Type.WORD, "average sum unity", "event_norm");
    obeyed(Type.LEGS, "1, 2", "me_frame");
    choice(Type.NUMBER, "0 1", "ickkw cutuse");
    obeyed(Type.FLAG, "True", "pdfwgt auto_ptj_mjj isoem use_syst");
    obeyed(Type.FLAG, "False", "chcluster");
    obeyed(Type.POSITIVE, "15", "bwcutoff");
    choice(Type.NUMBER, "4 0 1 2 3 5 6", "maxjetflavor");
    choice(Type.NUMBER, "5 0 1 2 3 4 6", "asrwgtflavor");
    obeyed(Type.CUT, "20", "ptj");
    obeyed(Type.CUT, "10", "pta ptl");
    obeyed(Type.CUT, "5", "etaj");
    obeyed(Type.CUT, "2.5", "etaa etal");
    obeyed(Type.CUT, "0.4", "drjj drll draa draj drjl dral");
    obeyed(Type.POSITIVE, "0.4", "dparameter r0gamma");
    obeyed(Type.NUMBER, "1", "xn epsgamma");
    obeyed(
        Type.CUT,
        "0",
        """
        xqcut ptb misset ptheavy ej eb ea el etajmin etabmin etaamin etalmin drbb drbj drab drbl
        mmjj mmbb mmaa mmll mmnl xptj xptb xpta xptl ptj1min ptj2min ptj3min ptj4min ptl1min ptl2min
        ptl3min ptl4min htjmin ihtmin ht2min ht3min ht4min dsqrt_shat ptllmin ptgmin xetamin deltaeta
        xmtcentral\
        """);
    obeyed(
        Type.CUT,
        "-1",
        """
        ktdurham etab ptjmax ptbmax ptamax ptlmax missetmax ejmax ebmax eamax elmax drjjmax drbbmax
        drllmax draamax drbjmax drajmax drjlmax drabmax drblmax dralmax mmjjmax mmbbmax mmaamax
        mmllmax mmnlmax ptj1max ptj2max ptj3max ptj4max ptl1max ptl2max ptl3max ptl4max htjmax ihtmax
        ht2max ht3max ht4max dsqrt_shatmax ptllmax ptlund\
        """);
    obeyed(
        Type.BY_PDG_CODE,
        "{}",
        "pt_min_pdg pt_max_pdg e_min_pdg e_max_pdg eta_min_pdg eta_max_pdg mxx_min_pdg");
    obeyed(Type.FLAG_BY_PDG_CODE, "{'default': False}", "mxx_only_part_antipart");
    obeyed(Type.LEGS, "1, 2, 3, 4, 5, 6, 21", "pdgs_for_merging_cut");
    choice(Type.WORD, "none ptj_bias ht_bias ptll_bias mll_bias", "bias_module");
    obeyed(Type.BY_NAME, "{}", "bias_parameters");
    choice(Type.WORD, "systematics none auto syscalc", "systematics_program");
    obeyed(
        Type.ARGUMENTS,
        "['--mur=0.5,1,2', '--muf=0.5,1,2', '--pdf=errorset']",
        "systematics_arguments");
    obeyed(Type.FLAG, "False", "gridpack");

    lacking(Type.NUMBER, "0", "nb_neutron1 nb_neutron2");
    lacking(Type.NUMBER, "1", "nb_proton1 nb_proton2 ktscheme");
    lacking(Type.NUMBER, "-1", "mass_ion1 mass_ion2");
    lacking(Type.FLAG, "False", "boost_event do_kt_durham do_pt_pythia");
    lacking(Type.WORD, "", "custom_fcts");
    add(
        Type.SWITCH,
        Effect.HARMLESS,
        List.of("off"),
        "shower detector analysis madspin reweight madanalysis madanalysis5");
    add(
        Type.WORD,
        Effect.HARMLESS,
        List.of(""),
        """
        run_tag gseed keep_log bypass_check reweight_pdf
        time_of_flight nhel sde_strategy
        sys_scalefact sys_alpsfact sys_matchscale sys_pdf sys_scalecorrelation
        job_strategy hard_survey tmin_for_channel survey_splitting survey_nchannel_per_job
        refine_evt_by_job second_refine_treshold global_flag aloha_flag matrix_flag vector_size nb_warp
        cudacpp_backend highestmult clusinfo lhe_version python_seed hel_recycling hel_filtering
        hel_splitamp hel_zeroamp limhel small_width_treatment mc_grouped_subproc gridrun issgridfile
        ptonium etaonium ievo_eva fixed_extra_scale
        mue_ref_fixed mue_over_ref fixed_couplings kt_durham d_parameter pt_pythia njets_requested\
        """);
  }

  private static void obeyed(Type type, String usual, String names) {
    add(type, Effect.OBEYED, List.of(usual), names);
  }

  private static void lacking(Type type, String usual, String names) {
    add(type, Effect.LACKING, List.of(usual), names);
  }

  private static void choice(Type type, String usualFirst, String names) {
    add(type, Effect.OBEYED, Statement.split(usualFirst), names);
  }

  private static void add(Type type, Effect effect, List<String> values, String names) {
    for (String name : Statement.split(names)) {
      ALL.put(
          name,
          new RunEntry(name, type, effect, values.get(0), values.size() > 1 ? values : List.of()));
    }
  }

  /** The value at which a cut lets all pass; nothing if the entry is no cut. */
  Optional<String> withoutCut() {
    if (type != Type.CUT && type != Type.BY_PDG_CODE) {
      return Optional.empty();
    }
    boolean isOn = type == Type.CUT && Double.parseDouble(usual) > 0;
    return Optional.of(!isOn ? usual : name.startsWith("eta") ? "-1" : "0");
  }

  /**
   * A value in its one spelling.
   *
   * @throws InvalidInputException if the entry cannot have it
   */
  String normalise(String text) {
    String word = text.replaceAll("['\"]", "").strip().toLowerCase(Locale.ROOT);
    String value =
        switch (type) {
          case NUMBER, CUT, POSITIVE, COUNT -> number(word);
          case FLAG -> flag(word);
          case WORD -> word.replaceAll("\\s|^\\[]$", "");
          case LEGS -> legs(word);
          case SWITCH -> {
            if (!word.equals(usual)) {
              throw new InvalidInputException(
                  "Fierz stops at partons, so " + name + " can only be OFF");
            }
            yield word;
          }
          case BY_PDG_CODE -> {
            StringJoiner pairs = new StringJoiner(", ", "{", "}");
            byPdgCode(word).forEach((code, cut) -> pairs.add(code + ": " + spell(cut)));
            yield pairs.toString();
          }
          case BY_NAME -> {
            StringJoiner pairs = new StringJoiner(", ", "{", "}");
            byName(word).forEach((key, number) -> pairs.add("'" + key + "': " + number));
            yield pairs.toString();
          }
          case ARGUMENTS -> {
            StringJoiner list = new StringJoiner(", ", "[", "]");
            arguments(text).forEach((key, own) -> list.add("'--" + key + "=" + own + "'"));
            yield list.toString();
          }
          case FLAG_BY_PDG_CODE -> {
            StringJoiner pairs = new StringJoiner(", ", "{", "}");
            pairs(word, "default|[0-9]{1,9}", "like {'default': False, 6: True}")
                .forEach(
                    (key, on) ->
                        pairs.add((key.equals("default") ? "'default'" : key) + ": " + flag(on)));
            yield pairs.toString();
          }
        };
    if (effect == Effect.LACKING && !value.equals(usual)) {
      throw new InvalidInputException(
          name
              + " = "
              + TextInput.quote(text)
              + " would change the result, and Fierz lacks it; "
              + (usual.isEmpty() ? "leave it empty" : "leave it at " + usual));
    }
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw wrong("one of " + String.join(", ", choices) + " in Fierz", text);
    }
    return value;
  }

  private String number(String word) {
    boolean thousands = type == Type.COUNT && word.matches("[0-9.]+[km]");
    double value =
        FortranNumbers.parseOrNaN(thousands ? word.substring(0, word.length() - 1) : word);
    value = thousands ? Math.rint(value * (word.endsWith("k") ? 1e3 : 1e6)) : value;
    if (type == Type.COUNT
        && !(value >= 0 && value <= LARGEST_COUNT && value == Math.rint(value))) {
      throw wrong("a whole number from 0 to 1e15", word);
    }
    if (Double.isNaN(value) || (type == Type.POSITIVE && value <= 0)) {
      throw wrong(type == Type.POSITIVE ? "a positive number" : "a number", word);
    }
    return spell(value);
  }

  private static String spell(double value) {
    return value == Math.rint(value) && Math.abs(value) <= LARGEST_COUNT
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  private String flag(String word) {
    return switch (word) {
      case "true", ".true.", "t", ".t.", "1", "on" -> "True";
      case "false", ".false.", "f", ".f.", "0", "off" -> "False";
      default -> throw wrong("True or False", word);
    };
  }

  private String legs(String word) {
    List<String> legs = Statement.split(word.replaceAll("[\\[\\](),]", " "));
    if (legs.isEmpty() || !legs.stream().allMatch(leg -> leg.matches("[1-9][0-9]?"))) {
      throw wrong("a list like 3, 4", word);
    }
    Stream<Integer> sorted = legs.stream().map(Integer::valueOf).sorted().distinct();
    return String.join(", ", sorted.map(String::valueOf).toList());
  }

  Map<Integer, Double> byPdgCode(String word) {
    String form = "like {6: 100, 25: 50}, with positive PDG codes";
    Map<Integer, Double> cuts = new TreeMap<>();
    pairs(word, "[0-9]{1,9}", form)
        .forEach((code, cut) -> cuts.put(Integer.valueOf(code), FortranNumbers.parseOrNaN(cut)));
    if (cuts.containsValue(Double.NaN)) {
      throw wrong(form, word);
    }
    return cuts;
  }

  Map<String, Double> byName(String word) {
    String form = "like {'name': 1.5}";
    Map<String, Double> numbers = new TreeMap<>();
    pairs(word.replace("'", ""), "\\w+", form)
        .forEach((key, number) -> numbers.put(key, FortranNumbers.parseOrNaN(number)));
    if (numbers.containsValue(Double.NaN)) {
      throw wrong(form, word);
    }
    return numbers;
  }

  Map<String, String> arguments(String text) {
    Map<String, String> options = new LinkedHashMap<>();
    // A command card reads an equals sign as a blank.
    String joined = text.replaceAll("(--\\w++)\\s++", "$1=");
    for (String option :
        Statement.split(joined.replaceAll("[\\[\\]]|['\"]\\s*+,?|,(?=\\s|--)", " "))) {
      String[] sides = option.split("=", 2);
      if (!option.matches("--\\w+=[^#!]+")) {
        throw wrong("like ['--mur=0.5,1,2', '--pdf=errorset']", text);
      }
      options.put(sides[0].substring(2), sides[1]);
    }
    return options;
  }

  /** The keys and values of a Python dictionary that has lost its quotes. */
  private Map<String, String> pairs(String word, String keys, String form) {
    Map<String, String> pairs = new TreeMap<>();
    for (String pair : word.replaceAll("^\\{|}$", "").split(",", -1)) {
      String[] parts = pair.split(":", -1);
      if (pair.isBlank()) {
        continue;
      }
      if (parts.length != 2 || !parts[0].strip().matches(keys)) {
        throw wrong(form, word);
      }
      pairs.put(parts[0].strip(), parts[1].strip());
    }
    return pairs;
  }

  private InvalidInputException wrong(String wanted, String text) {
    return new InvalidInputException(
        name + " must be " + wanted + ", not " + TextInput.quote(text));
  }
}
