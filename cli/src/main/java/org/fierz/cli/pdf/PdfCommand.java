package org.fierz.cli.pdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.events.settings.SettingText;
import org.fierz.formats.lhapdf.PdfDownload;
import org.fierz.formats.lhapdf.PdfSets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fierz pdf}. */
@Command(
    description = "List the PDF sets that are installed, or install one.",
    customSynopsis = {
      "fierz pdf list [--format FORMAT]",
      "       fierz pdf install SET... [--from URL]"
    },
    sortOptions = false,
    footer = {
      "",
      "Sets go to fierz/pdf in XDG_DATA_HOME, or else in ~/.local/share.",
      "",
      "Examples:",
      "  fierz pdf list",
      "  fierz pdf install NNPDF23_lo_as_0130_qed"
    })
public final class PdfCommand implements Runnable {
  @picocli.CommandLine.Parameters(
      index = "0",
      paramLabel = "ACTION",
      description = "list or install.")
  private String action = "";

  @picocli.CommandLine.Parameters(
      index = "1..*",
      paramLabel = "SET",
      description = "A set to install, by name or LHAPDF id.")
  private List<String> sets = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "URL",
      description = "A folder with NAME.tar.gz, or one archive (default: LHAPDF's server).")
  private @Nullable String server;

  @Mixin private final FormatOption format = new FormatOption();

  private final Terminal terminal;

  public PdfCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    boolean installs = SettingText.choice(action, "list", "install") == 1;
    if (installs ? sets.isEmpty() || format.isGiven() : !sets.isEmpty() || server != null) {
      throw new InvalidInputException(
          "write \"fierz pdf list [--format FORMAT]\" or \"fierz pdf install SET [--from URL]\"");
    }
    if (installs) {
      sets.forEach(this::install);
    } else {
      list();
    }
  }

  private void install(String set) {
    PdfDownload download =
        new PdfDownload(server == null ? PdfDownload.LHAPDF : server, PdfSets.ownPlace());
    Path folder;
    try (Progress progress = terminal.progress("files", -1)) {
      folder = download.install(set, progress::advanceTo);
    }
    terminal.out().println(folder.getFileName() + " is installed in " + folder);
  }

  private void list() {
    PdfSets places = PdfSets.installed();
    List<PdfSets.Installed> found = places.list(terminal::note);
    if (found.isEmpty()) {
      terminal.note(
          "there is no set in "
              + String.join(", ", places.places().stream().map(Path::toString).toList())
              + "; \"fierz pdf install NNPDF23_lo_as_0130_qed\" installs the default one");
    }
    List<Column> columns =
        List.of(
            Column.ofText(
                "name", found.stream().mapToInt(set -> set.name().length()).max().orElse(0)),
            Column.ofIntegers("id", 9_999_999),
            Column.ofIntegers("members", 0),
            Column.ofText("error_type", 14),
            Column.ofText("folder", 0));
    Report table = new Report(terminal, format.get(), new Caption(), columns);
    for (PdfSets.Installed set : found) {
      Rows row = table.newRows().text(set.name());
      (set.id() > 0 ? row.integer(set.id()) : row.missing()).integer(set.members());
      table.write(row.text(set.errorType()).text(set.folder().toString()));
    }
    table.finish();
  }
}
