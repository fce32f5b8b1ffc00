package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a bus's lines by what a connector's pins and nets are called. */
final class BusNames {
  private static final Pattern NUMBERED =
      Pattern.compile("(?:(A)(?:DDR|DR|B)?|(D)(?:ATA|AT|B)?|(IRQ|DRQ|DACK))0?(\\d{1,2})");

  /** What may stand around a name without changing it: BD0, zD0, nRD, SA3, RDn. */
  private static final Pattern AFFIXES = Pattern.compile("(BUS|CPU|Z80|ISA|ZX|PC|[BZSXN])(.+)");

  private static final Pattern SIX_FIVE =
      Pattern.compile("(?i)(.*[^A-Z])?(R[/_]?[~/]?\\{?W}?B?|RNW|PHI?[02]O?|SYNC)");

  private static final Map<String, String> SPELLINGS = new HashMap<>();

  static {
    for (String line :
        List.of(
            "/IORQ IOREQ IORQST",
            "/MREQ MERQ MRQ MEMRQ MEMREQ",
            "/RD READ",
            "/WR WRITE",
            "/M1",
            "/RFSH REFSH RFRSH",
            "/WAIT",
            "/INT",
            "/NMI",
            "/HALT",
            "/BUSACK BUSAK",
            "RESET RST RES RESETDRV RESDRV RSTDRV",
            "CLK CLOCK PHI CK CLK4 SYSCLK",
            "/IOR IORD IORC",
            "/IOW IOWR IOWC",
            "/MEMR MEMRD MRD",
            "/MEMW MEMWR MWR",
            "AEN",
            "ALE",
            "TC",
            "OSC CLK14",
            "IOCHRDY IOREADY IORDY CHRDY")) {
      List<String> words = List.of(line.split(" ", -1));
      words.forEach(word -> SPELLINGS.put(word.replace("/", ""), words.get(0)));
    }
  }

  /** A line of the bus, and how much of the name had to be ignored to see it. */
  private record Match(String line, int doubt) {}

  private BusNames() {}

  /** The pad of each line that is recognised. The plainest name wins: IORQ over IORQ_ULA. */
  static Map<String, String> read(Item item) {
    // A symbol whose pins are named after a bus knows better than the labels.
    boolean trusted =
        item.pads.stream()
                .flatMap(pad -> byFunction(item, pad).stream())
                .filter(match -> match.line.matches("D[0-7]"))
                .count()
            >= 8;
    Map<String, String> pads = new HashMap<>();
    Map<String, Integer> doubts = new HashMap<>();
    item.pins.forEach(
        (pad, net) -> {
          Optional<Match> label = NetNaming.isAutomatic(net) ? Optional.empty() : match(net);
          Optional<Match> function = byFunction(item, pad);
          (trusted ? function.or(() -> label) : label.or(() -> function))
              .filter(match -> Draft.isSignal(net))
              .filter(match -> match.doubt < doubts.getOrDefault(match.line, Integer.MAX_VALUE))
              .ifPresent(
                  match -> {
                    pads.put(match.line, pad);
                    doubts.put(match.line, match.doubt);
                  });
        });
    return pads;
  }

  /** The names on a connector that only a 6502 or 6800 bus has. */
  static List<String> ofSixFiveFamily(Item item) {
    return item.pins.values().stream().filter(SIX_FIVE.asMatchPredicate()).distinct().toList();
  }

  private static Optional<Match> byFunction(Item item, String pad) {
    return Optional.ofNullable(item.functions.get(pad))
        .filter(name -> !name.equalsIgnoreCase(pad) && !name.matches("(?i)Pin_.*"))
        .flatMap(BusNames::match);
  }

  private static Optional<Match> match(String name) {
    List<String> words =
        Stream.of(name.toUpperCase(Locale.ROOT).split("[^A-Z0-9]+", -1))
            .filter(word -> !word.isEmpty())
            .toList();
    String whole = String.join("", words);
    return Stream.concat(Stream.of(whole), words.stream())
        .flatMap(word -> bare(word).stream())
        .flatMap(word -> line(word).map(l -> new Match(l, whole.length() - word.length())).stream())
        .min(Comparator.comparingInt(Match::doubt));
  }

  /** A word, and what is left of it without up to two prefixes and a final N. */
  private static List<String> bare(String word) {
    List<String> forms = new ArrayList<>(List.of(word, word.replaceFirst("N$", "")));
    for (int i = 0; i < 4 && i < forms.size(); i++) {
      Matcher affixed = AFFIXES.matcher(forms.get(i));
      if (affixed.matches()) {
        forms.add(affixed.group(2));
      }
    }
    return forms;
  }

  private static Optional<String> line(String word) {
    Matcher numbered = NUMBERED.matcher(word.replace("DREQ", "DRQ"));
    if (!numbered.matches()) {
      return Optional.ofNullable(SPELLINGS.get(word));
    }
    String stem = numbered.group(numbered.group(1) != null ? 1 : numbered.group(2) != null ? 2 : 3);
    return Optional.of(stem + Integer.parseInt(numbered.group(4)));
  }
}
