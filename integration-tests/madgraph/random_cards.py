"""Makes small random MadGraph cards, and prints them as lines of JSON.

Each card has a few run-card entries off their defaults. The entries that have been used least are
drawn first, so that all get their turn. Protons have the made-up densities of the tests' ToySet.
"""

import argparse
import collections
import json
import random

TOY = {"pdlabel": "lhapdf", "lhaid": 990000}
LEP = {"ebeam1": 250, "ebeam2": 250, "pdlabel": "none"}
RADIATING = {**LEP, "lpp1": -3, "lpp2": 3, "pdlabel": "isronlyll"}
DECAY = {}
DECAYS_CUT = {**LEP, "cut_decays": True}

# The process lines; the final legs (j, b, l, a, n for a neutrino, or a heavy PDG code); a typical
# pT; the base entries; and traits: p for protons, e for a lepton on a proton, s for alpha_s, m for
# merging, d for a decay chain, f for a frame, w for a width, 5 for five flavours.
PROCESSES = [
    ("e+ e- > mu+ mu- a", "l l a", 70, LEP, ""),
    ("e+ e- > u u~ g", "j j j", 70, LEP, "s m"),
    ("e+ e- > b b~ a", "b b a", 70, LEP, ""),
    ("e+ e- > b b~ g", "b b j", 70, LEP, "s m"),
    ("e+ e- > t t~ g", "6 6 j", 50, LEP, "s"),
    ("e+ e- > z h, z > mu+ mu-, h > b b~", "l l b b", 80, DECAYS_CUT, "d"),
    ("e+ e- > w+ w-, w+ > e+ ve, w- > d u~", "l n j j", 50, LEP, "d"),
    ("e+ e- > z z, z > e+ e-, z > mu+ mu-", "l l l l", 50, LEP, "d"),
    ("e+ e- > z z, z > ta+ ta-, z > mu+ mu-", "l l l l", 50, DECAYS_CUT, "d"),
    ("e+ e- > z z, z > u u~, z > d d~", "j j j j", 50, LEP, "d"),
    ("e+ e- > w+ w-, w+ > c s~, w- > d u~", "j j j j", 50, DECAYS_CUT, "d"),
    ("e+ e- > a a a", "a a a", 70, LEP, ""),
    ("e+ e- > vm vm~ a", "n n a", 70, LEP, ""),
    ("e+ e- > t t~, t > b e+ ve", "b l n 6", 60, DECAYS_CUT, "d"),
    ("e+ e- > w+{0} w-{T}", "24 24", 100, LEP, "f"),
    ("e+ e- > mu+ mu- a $ z", "l l a", 70, LEP, ""),
    ("e+ e- > mu+ mu-", "l l", 70, RADIATING, ""),
    ("e+ e- > z h", "23 25", 120, RADIATING, ""),
    ("t > b e+ ve", "b l n", 30, DECAY, "w"),
    ("z > b b~ a a", "b b a a", 12, {**DECAY, "pta": 5}, "w"),
    ("e- u > e- u", "l j", 30, {**TOY, "ebeam1": 60}, "p e"),
    ("vm d > mu- u g", "l j j", 40, TOY, "p s e"),
    ("u u~ > z; u u~ > z g", "23 j", 40, TOY, "p s m"),
    ("u g > e+ e- u", "l l j", 30, TOY, "p s m"),
    ("u g > a u", "a j", 30, TOY, "p s"),
    ("u g > a a u", "a a j", 25, TOY, "p s"),
    ("g g > t t~", "6 6", 120, TOY, "p s"),
    ("u u~ > t t~; u u~ > t t~ g", "6 6 j", 80, TOY, "p s m"),
    ("u u~ > b b~ g", "b b j", 25, TOY, "p s m"),
    ("u d > u d", "j j", 30, TOY, "p s m"),
    ("u u~ > d d~ g", "j j j", 30, TOY, "p s m"),
    ("u b > t d", "6 j", 60, TOY, "p m 5"),
    ("u d~ > e+ ve g", "l n j", 30, TOY, "p s m"),
    ("u d~ > w+ g g", "24 j j", 35, TOY, "p s m"),
    ("u c > h u c QCD=0", "25 j j", 60, TOY, "p"),
    ("p p > e+ e-", "l l", 25, TOY, "p"),
    ("u d~ > w+ b b~, w+ > e+ ve", "l n b b", 25, TOY, "p s d"),
    ("u u > u u QCD^2==2", "j j", 30, TOY, "p s"),
    ("u u~ > z a, z > u u~", "j j a", 30, TOY, "p d"),
    ("u u~ > w+ w-", "24 24", 60, TOY, "p"),
]

# Entries that should leave the cross section alone.
STEERING = {
    "run_tag": ["other"], "keep_log": ["minimal", "debug"], "time_of_flight": [0, 1e-3],
    "nhel": [1], "sde_strategy": [1, 2], "systematics_program": ["none"], "gseed": [5],
    "systematics_arguments": ["['--mur=1,2']"], "sys_scalefact": ["1 2"], "sys_alpsfact": ["1 2"],
    "sys_matchscale": ["30 50"], "sys_pdf": ["toy"], "sys_scalecorrelation": [-2],
    "job_strategy": [1, 1], "hard_survey": [1], "tmin_for_channel": [-0.5], "highestmult": [0],
    "survey_splitting": [2], "survey_nchannel_per_job": [1, 4], "refine_evt_by_job": [500],
    "second_refine_treshold": [0.5], "global_flag": ["-O1"], "aloha_flag": ["-O2"],
    "matrix_flag": ["-O1"], "clusinfo": [False], "lhe_version": [2], "python_seed": [7],
    "hel_recycling": [False], "hel_filtering": [False], "hel_splitamp": [False],
    "hel_zeroamp": [False], "small_width_treatment": [1e-4, 1e-8], "mc_grouped_subproc": [False],
    "issgridfile": ["none.dat"], "bypass_check": ["partonshower"], "ievo_eva": [1],
    "fixed_extra_scale": [True], "mue_ref_fixed": [50], "mue_over_ref": [2], "ptonium": [3],
    "fixed_couplings": [False], "etaonium": [1], "bias_parameters": ["{'x': 1.0}"],
    "event_norm": ["sum", "unity"], "iseed": [11, 12345], "nevents": [2500],
    "use_syst": [True], "gridrun": [True], "gridpack": [True], "vector_size": [4], "nb_warp": [2],
    "cudacpp_backend": ["cpp"], "limhel": [1e-6], "kt_durham": [50], "d_parameter": [1],
    "pt_pythia": [50], "njets_requested": [1], "shower": ["OFF"], "detector": ["OFF"],
    "analysis": ["OFF"], "madspin": ["OFF"], "reweight": ["OFF"],
}  # fmt: skip


def cuts_on_legs(legs, q, between):
    for kind in set("jbla") & set(legs):
        yield {f"pt{kind}": q * between(0.8, 1.5)}
        yield {f"pt{kind}max": q * between(1.5, 2.5)}
        yield {f"e{kind}": q * between(1, 1.8)}
        yield {f"e{kind}max": q * between(2.6, 3.4)}
        yield {f"eta{kind}": between(1, 2)}
        yield {f"eta{kind}min": between(0.3, 0.8)}
        yield {f"xpt{kind}": q * between(1.2, 2)}
    for code in {leg for leg in legs if leg.isdigit()}:
        for name, value in {
            "pt_min_pdg": q * between(0.6, 1.4),
            "pt_max_pdg": q * between(1, 2),
            "e_min_pdg": between(130, 210),
            "e_max_pdg": between(255, 400),
            "eta_min_pdg": between(0.2, 0.5),
            "eta_max_pdg": between(0.6, 1.5),
        }.items():
            yield {name: f"{{{code}: {value:.4g}}}"}
        yield {"ptheavy": q * between(1, 1.5)}
        if legs.count(code) > 1:
            yield {"mxx_min_pdg": f"{{{code}: {between(380, 450):.4g}}}"}
            yield {"mxx_only_part_antipart": "{'default': True}", "mxx_min_pdg": f"{{{code}: 420}}"}


def cuts_on_pairs(legs, q, between):
    for pair in ["jj", "bb", "ll", "aa", "bj", "aj", "jl", "ab", "bl", "al"]:
        if all(legs.count(kind) >= pair.count(kind) for kind in pair) and len(legs) > 2:
            yield {f"dr{pair}": between(0.8, 1.6)}
            yield {f"dr{pair}max": between(2.6, 3.4)}
        if pair[0] == pair[1] and legs.count(pair[0]) > 1:
            yield {f"mm{pair}": q * between(0.8, 1.3)}
            yield {f"mm{pair}max": q * between(4, 6)}
            yield {f"mm{pair}": q * between(3, 4), f"mm{pair}max": q * between(1.5, 2.5)}
    if legs.count("l") + legs.count("n") > 1:
        yield {"mmnl": q * between(1, 2.5)}
        yield {"mmnlmax": q * between(3, 5)}
        if len(legs) > 2:
            yield {"ptllmin": q * between(0.7, 1.5)}
            yield {"ptllmax": q * between(1.5, 2.5)}
    if "n" in legs:
        yield {"misset": q * between(0.7, 1.5)}
        yield {"missetmax": q * between(1, 2)}


def cuts_on_classes(legs, q, between):
    for kind in "jl":
        for rank in range(1, legs.count(kind) + 1):
            yield {f"pt{kind}{rank}min": q * between(1.3, 2) / rank**0.8}
            yield {f"pt{kind}{rank}max": q * between(1.8, 2.6) / rank**0.8}
            if kind == "j" and rank > 1:
                yield {f"ht{rank}min": q * rank * between(1.1, 1.5)}
                yield {f"ht{rank}max": q * rank * between(1.3, 1.9)}
    for name, count in {"htj": legs.count("j"), "iht": legs.count("j") + legs.count("b")}.items():
        if count:
            yield {f"{name}min": q * count * between(1.1, 1.6)}
            yield {f"{name}max": q * count * between(1.3, 2)}
    if legs.count("j") > 1:
        yield {"xetamin": between(0.3, 0.8)}
        yield {"deltaeta": between(1, 2)}
    if legs.count("j") > 2:
        yield {"cutuse": 1, "ptj1min": 2 * q, "ptj2min": 1.5 * q, "ptj3min": q}
    if "j" in legs or "b" in legs:
        yield {"ktdurham": q * between(0.8, 1.3)}
        yield {"dparameter": between(0.6, 1), "ktdurham": q}
        yield {"ptlund": q * between(0.6, 1.1)}
        yield {"pdgs_for_merging_cut": "21, 1, 2", "ktdurham": q}
        yield {"maxjetflavor": 5 if "b" in legs else 3}
    if "a" in legs and ("j" in legs or "l" in legs):
        isolated = {"ptgmin": q * between(0.5, 1)}
        yield isolated
        yield {"r0gamma": between(0.7, 1.2), **isolated}
        yield {"xn": 2, "r0gamma": 1, **isolated}
        yield {"epsgamma": between(0.1, 0.5), "r0gamma": 1, **isolated}
        yield {"isoem": False, "r0gamma": 1, **isolated}


def beams_and_scales(traits, q, between, choose):
    if "d" in traits:
        yield {"bwcutoff": between(1, 5)}
        yield {"cut_decays": True}
    if "f" in traits:
        yield {"me_frame": choose(["1, 3", "2, 3", "3, 4"])}
    if "w" in traits:
        return
    if "p" not in traits:
        yield {"ebeam1": between(260, 400)}
        yield {"ebeam2": between(260, 400)}
        yield {"polbeam1": between(-90, 90)}
        yield {"polbeam2": between(-90, 90)}
    else:
        yield {"ebeam2": between(2000, 5000)}
        yield {"lpp2": -1}
        yield {"dsqrt_shat": q * between(5, 8)}
        yield {"fixed_fac_scale": True, "dsqrt_q2fact1": 2 * q, "dsqrt_q2fact2": q / 2}
        yield {"fixed_fac_scale2": True, "fixed_fac_scale1": False, "dsqrt_q2fact2": q}
    if "p" in traits and "e" not in traits:
        yield {"lpp1": -1}
        yield {"pdlabel1": "lhapdf", "pdlabel2": "lhapdf"}
        yield {"fixed_fac_scale1": True, "fixed_fac_scale2": False, "dsqrt_q2fact1": q}
    if "p" in traits or "s" in traits:
        for choice in range(1, 5):
            yield {"dynamical_scale_choice": choice}
        yield {"chcluster": True}
        yield {"scalefact": choose([0.5, 2])}
        yield {"fixed_ren_scale": True, "scale": q * between(0.5, 3)}
    if "m" in traits:
        merged = {"ickkw": 1, "xqcut": q * between(0.6, 1)}
        yield merged
        yield {"alpsfact": choose([0.5, 2]), **merged}
        yield {"pdfwgt": False, **merged}
        yield {"auto_ptj_mjj": False, "ptj": q * choose([0.3, 2]), **merged}
        yield {"d": choose([0.6, 1.5]), **merged}
        yield {"asrwgtflavor": 4, **merged}
        yield {"xmtcentral": q * between(3, 4), **merged}


def cards(seed, count):
    rng = random.Random(seed)
    uses = collections.Counter()

    def rarest(options):
        """An option is known by its first entry, and by how many it has."""
        options = sorted(options, key=str)
        rng.shuffle(options)
        option = min(options, key=lambda each: uses[next(iter(each)), len(each)])
        uses[next(iter(option)), len(option)] += 1
        return option

    for number in range(count):
        lines, legs, q, base, traits = PROCESSES[number % len(PROCESSES)]
        legs, traits = legs.split(), traits.split()
        cuts = [
            option
            for kind in (cuts_on_legs, cuts_on_pairs, cuts_on_classes)
            for option in kind(legs, q, rng.uniform)
        ]
        entries = {"nevents": 2000, "use_syst": False, **base}
        for options in (cuts, cuts, list(beams_and_scales(traits, q, rng.uniform, rng.choice))):
            entries.update(rarest(options) if options else {})
        entries.update(rarest({name: rng.choice(values)} for name, values in STEERING.items()))
        card = ["import model " + ("sm-no_b_mass" if "5" in traits else "sm")]
        card += ["generate " + lines.replace("; ", "\nadd process "), "output sample", "launch"]
        for name, value in entries.items():
            is_long = isinstance(value, float) and abs(value) > 0.1
            card.append(f"set {name} {round(value, 2) if is_long else value}")
        yield {"name": f"{seed}-{number}", "card": "\n".join(card) + "\n"}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=5 * len(PROCESSES))
    arguments = parser.parse_args()
    for case in cards(arguments.seed, arguments.count):
        print(json.dumps(case))
