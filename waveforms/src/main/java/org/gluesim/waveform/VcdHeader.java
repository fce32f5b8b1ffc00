package org.gluesim.waveform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gluesim.netlist.text.Names;
import org.gluesim.netlist.text.NetRun;

/** The signals of a VCD file and the names that they go by: nets, then vectors, then markers. */
final class VcdHeader {
  static final String MARKER_SCOPE = "violations";

  /** Identifiers start past # and $, which simple readers take for a time or a keyword. */
  private static final char FIRST_ID = '%';

  private static final int ID_BASE = '~' - FIRST_ID + 1;

  /**
   * One declaration.
   *
   * @param range such as "[7:0]"; empty for one bit
   * @param sources its nets, most significant first, or its rule
   */
  record Signal(String name, String range, List<String> sources) {}

  final String scope;
  final List<Signal> signals = new ArrayList<>();
  final int firstVector;
  final int firstMarker;

  VcdHeader(String board, List<String> shown, List<NetRun> vectors, List<String> rules) {
    // In a GTKWave save file the scope starts each line, where punctuation is a command.
    String word = legal(board.isBlank() ? "board" : board);
    scope = (Character.isLetterOrDigit(word.charAt(0)) ? word : "_" + word).replace('.', '_');
    Set<String> taken = new HashSet<>(Set.of(MARKER_SCOPE));
    addBits(shown, taken);
    firstVector = signals.size();
    Map<String, String> stems = new HashMap<>();
    for (NetRun run : vectors) {
      String name = stems.computeIfAbsent(run.stem(), stem -> unique(legal(stem), "_bus", taken));
      List<String> bits = new ArrayList<>();
      run.nets().forEach(net -> bits.add(0, net));
      signals.add(new Signal(name, "[" + run.high() + ":" + run.low() + "]", bits));
    }
    firstMarker = signals.size();
    // To a viewer a dot is a step down the hierarchy, and it would show only "t9" of "HD.t9".
    for (String rule : rules) {
      signals.add(new Signal(unique(legal(rule).replace('.', '_'), "_", taken), "", List.of(rule)));
    }
  }

  /** A name that needs no change keeps it, and those that do give way. */
  private void addBits(List<String> nets, Set<String> taken) {
    taken.addAll(nets);
    for (String net : nets) {
      String name = legal(net);
      signals.add(new Signal(name.equals(net) ? net : unique(name, "_", taken), "", List.of(net)));
    }
  }

  private static String unique(String name, String suffix, Set<String> taken) {
    String free = name;
    for (int n = 1; !taken.add(free); n++) {
      free = name + suffix + (n == 1 ? "" : n);
    }
    return free;
  }

  /**
   * One ASCII word that no reader takes for a keyword. Some look for $end even inside a word, and
   * GTKWave gives up on a file with a byte past ASCII, a colon, or a bracket that is not in a bit
   * select.
   */
  private static String legal(String name) {
    boolean indexed = name.endsWith("]") && name.matches("[^\\[\\]]+\\[\\d{1,9}]");
    StringBuilder word = new StringBuilder();
    for (char c : Names.printable(name).replace("$end", "$_end").toCharArray()) {
      if (c > '~') {
        word.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        word.append(c == ' ' || c == ':' || (!indexed && (c == '[' || c == ']')) ? '_' : c);
      }
    }
    return word.isEmpty() || word.charAt(0) == '$' ? "_" + word : word.toString();
  }

  static String id(int signal) {
    StringBuilder id = new StringBuilder();
    for (int rest = signal; rest >= 0; rest = rest / ID_BASE - 1) {
      id.append((char) (FIRST_ID + rest % ID_BASE));
    }
    return id.toString();
  }

  String text() {
    StringBuilder text = new StringBuilder("$version gluesim $end\n$timescale 1ps $end\n");
    text.append("$scope module ").append(scope).append(" $end\n");
    declare(text, 0, firstMarker);
    if (firstMarker < signals.size()) {
      text.append("$scope module " + MARKER_SCOPE + " $end\n");
      declare(text, firstMarker, signals.size());
      text.append("$upscope $end\n");
    }
    return text.append("$upscope $end\n$enddefinitions $end\n").toString();
  }

  private void declare(StringBuilder text, int from, int to) {
    for (int i = from; i < to; i++) {
      Signal signal = signals.get(i);
      text.append("$var wire ").append(signal.sources().size()).append(' ').append(id(i));
      text.append(' ').append(signal.name()).append(signal.range().isEmpty() ? "" : " ");
      text.append(signal.range()).append(" $end\n");
    }
  }
}
