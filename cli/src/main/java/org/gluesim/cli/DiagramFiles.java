package org.gluesim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.waveform.TimingDiagram;

/** Writes each timing diagram of a report to a folder, as BOARD-PART-RULE.svg. */
final class DiagramFiles {
  private static final int LONGEST_STEM = 120;

  private DiagramFiles() {}

  static void write(List<Report> reports, Path folder, OutputFiles files) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw OutputFiles.failure(folder, e);
    }
    Set<String> taken = new HashSet<>();
    for (Report report : reports) {
      for (Check check : report.checks()) {
        String stem =
            (report.name() + "-" + check.part() + "-" + check.rule()).replaceAll("[^\\w-]", "_");
        Aspect lead = check.lead();
        List<Aspect> leadFirst =
            check.aspects().stream().sorted(Comparator.comparing(a -> !a.equals(lead))).toList();
        for (Aspect aspect : leadFirst) {
          TimingDiagram.svg(check, aspect)
              .ifPresent(
                  svg -> {
                    Path file = folder.resolve(unique(stem, taken) + ".svg");
                    files.claim(file);
                    files.writeText(file, writer -> writer.write(svg));
                  });
        }
      }
    }
  }

  /** Some file systems ignore letter case. */
  private static String unique(String stem, Set<String> taken) {
    String cut = stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
    String name = cut;
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = cut + "-" + n;
    }
    return name;
  }
}
