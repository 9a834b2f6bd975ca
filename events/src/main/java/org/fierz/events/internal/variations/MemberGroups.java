package org.fierz.events.internal.variations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.events.parallel.Pipeline;
import org.fierz.events.pdf.ErrorType;
import org.fierz.events.pdf.Members;
import org.fierz.formats.lhapdf.PdfMember;
import org.fierz.formats.lhapdf.PdfSets;
import org.fierz.formats.text.TextInput;

/** Reads the members that a run's events and bands vary, each set once. For one thread. */
public final class MemberGroups {
  private static final int MOST_MEMBERS = 10_000;

  private final Map<String, Variations.Group> known = new HashMap<>();
  private final int threads;

  /** A set's files are read on so many threads. */
  public MemberGroups(int threads) {
    this.threads = threads;
  }

  /** Those of some {@link Systematics#sets}, beside the run's own member. */
  List<Variations.Group> of(List<String> sets, PdfMember own) {
    return sets.stream().map(set -> known.computeIfAbsent(set, name -> read(name, own))).toList();
  }

  private Variations.Group read(String set, PdfMember own) {
    String[] parts = set.split("@", 2);
    boolean isOwn = parts[0].matches("errorset|central");
    PdfMember named = isOwn ? own : PdfSets.installed().find(parts[0]);
    List<PdfMember> members = new ArrayList<>();
    if (parts.length > 1 && !parts[1].matches("[0-9]{1,4}")) {
      throw new InvalidInputException(
          "--pdf of "
              + Systematics.ENTRY
              + " needs a member's number after the @, not "
              + TextInput.quote(set));
    } else if (parts.length > 1 || parts[0].equals("central")) {
      int offset = parts.length > 1 ? Integer.parseInt(parts[1]) : 0;
      members.add(named.others().apply(named.member() + offset));
    } else {
      readAll(named, members);
    }
    return new Variations.Group(named.set(), ErrorType.of(named.metadata()), Members.of(members));
  }

  private void readAll(PdfMember one, List<PdfMember> all) {
    double count = one.metadata().number("NumMembers", 1);
    if (!(count >= 1 && count <= MOST_MEMBERS)) {
      throw one.metadata().error("NumMembers", "must be from 1 to " + MOST_MEMBERS);
    }
    try {
      Pipeline.run(
          threads,
          (long) count,
          i -> i == one.member() ? one : one.others().apply((int) i),
          all::add);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.getMessage() + ". Variations need every member; use_syst False does without them", e);
    }
  }
}
