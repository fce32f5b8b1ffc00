package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gluesim.kernel.Delay;
import org.gluesim.report.Speed;

/**
 * Writes a circuit of seven part types as Verilog, with a continuous assignment for each output.
 *
 * <p>Time is in femtoseconds. Three of each delay go to filters that drop glitches of no width, so
 * that Verilog's order within an instant does not matter. Parts read each net through a model of
 * its stored charge. With datasheet arcs an assignment's delay is an expression of the times when
 * its inputs last changed; with a {@code delay} override it is a constant.
 */
final class VerilogTwin {
  private static final String PRELUDE =
      """
      `timescale 1fs/1fs
      module sense(input net, output level, output old, output reg [63:0] at);
        wire #1 steady = net;
        wire #(0, 0, 100000000) charged = steady;
        reg held;
        always @(steady) if (steady !== 1'bz) held = steady;
        assign #1 level = charged === 1'bz ? 1'bx : held;
        assign #1 old = level;
        initial at = 2;
        always @(level) at = $time;
      endmodule
      module twin;
      function [63:0] min(input [63:0] a, b); min = a < b ? a : b; endfunction
      function [63:0] max(input [63:0] a, b); max = a > b ? a : b; endfunction
      function [63:0] move(input to, from, input [63:0] up, down, hz, lz);
        move = to === 1'b1 ? up : to === 1'b0 ? down : to === 1'bx ? min(up, down)
          : from === 1'b1 ? hz : from === 1'b0 ? lz : max(hz, lz);
      endfunction
      """;

  private final StringBuilder text = new StringBuilder(PRELUDE);
  private final Speed speed;
  private RandomCircuit.Placed part;
  private int serial;

  /** An input's share in an output: the condition that it sets, and when it last moved. */
  private record Term(String pin, String condition, String at) {}

  VerilogTwin(RandomCircuit circuit, Set<String> nets, Speed speed) {
    this.speed = speed;
    for (String net : nets) {
      line("wire @, l_@, o_@; wire [63:0] t_@; sense s_@(@, l_@, o_@, t_@);".replace("@", net));
      line(
          "initial $display(\"# 0 %b\", #); always @(#) $display(\"# %0d %b\", $time, #);"
              .replace("#", net));
    }
    line("assign VCC = 1, GND = 0;");
    circuit.bench.stimuli.forEach(
        (net, wave) -> {
          line("reg r_" + net + "; assign " + net + " = r_" + net + "; initial fork");
          wave.forEach(
              (time, level) ->
                  line("#(64'd" + time * 1000 + ") r_" + net + " = 1'b" + level + ";"));
          line("join");
        });
    circuit.parts.forEach(this::add);
    line("initial #(64'd" + (RandomCircuit.END * 1000 + 1) + ") $finish;\nendmodule");
  }

  private void add(RandomCircuit.Placed placed) {
    part = placed;
    switch (placed.type().number()) {
      case "7408" -> IntStream.rangeClosed(1, 4).forEach(n -> gate(n, " & "));
      case "7432" -> IntStream.rangeClosed(1, 4).forEach(n -> gate(n, " | "));
      case "74139" -> IntStream.range(0, 8).forEach(n -> decoder(1 + n / 4, n % 4));
      case "74688" -> comparator();
      case "74245" -> IntStream.rangeClosed(1, 8).forEach(this::transceiver);
      case "74574" -> IntStream.rangeClosed(1, 8).forEach(this::register);
      case "7474" -> IntStream.rangeClosed(1, 2).forEach(this::flipFlop);
      default -> throw new IllegalArgumentException(placed.type().toString());
    }
  }

  private void gate(int n, String operator) {
    String y = declare(in(n + "A") + operator + in(n + "B"));
    assign(n + "Y", y, (figure("1A", "1Y", "lh") - 3) + ", " + (figure("1A", "1Y", "hl") - 3));
  }

  private void decoder(int n, int line) {
    List<Term> terms =
        List.of(
            term("/1G", "!", "/" + n + "G"),
            term("1A", line % 2 == 0 ? "!" : "", n + "A"),
            term("1B", line / 2 == 0 ? "!" : "", n + "B"));
    conditional("/" + n + "Y" + line, "/1Y" + line, terms, "1'b0", "1'b1");
  }

  private void comparator() {
    List<Term> terms = new ArrayList<>(List.of(term("/G", "!", "/G")));
    for (int i = 0; i < 8; i++) {
      terms.add(
          new Term(
              "P0",
              "(" + in("P" + i) + " == " + in("Q" + i) + ")",
              "max(" + at("P" + i) + ", " + at("Q" + i) + ")"));
    }
    conditional("/P=Q", "/P=Q", terms, "1'b0", "1'b1");
  }

  private void transceiver(int n) {
    for (String way : List.of("AB", "BA")) {
      String from = way.substring(0, 1);
      String to = way.substring(1);
      List<Term> terms =
          List.of(
              term("/OE", "!", "/OE"),
              term("DIR", from.equals("A") ? "" : "!", "DIR"),
              new Term(from + 1, "1'b1", at(from + n)));
      conditional(to + n, to + 1, terms, in(from + n), "1'bz");
    }
  }

  private void register(int n) {
    String q = storage("CLK", n + "D", "1'b1", "1'b1");
    conditional(
        n + "Q",
        "1Q",
        List.of(term("/OE", "!", "/OE"), new Term("CLK", "1'b1", q + "_at")),
        q,
        "1'bz");
  }

  private void flipFlop(int n) {
    String preset = in("/" + n + "PRE");
    String clear = in("/" + n + "CLR");
    String q = storage(n + "CLK", n + "D", preset, clear);
    Map.of(n + "Q", preset + " ? " + q + " : 1'b1", "/" + n + "Q", clear + " ? !" + q + " : 1'b1")
        .forEach(
            (pin, value) -> {
              String y = declare(value);
              assign(
                  pin,
                  y,
                  variable(
                      q + "_edge ? " + move(y, "1CLK", "1Q") + " : " + move(y, "/1CLR", "1Q")));
            });
  }

  /** An edge to or from x may not be one, so it keeps only what both outcomes agree on. */
  private String storage(String clock, String data, String preset, String clear) {
    String q = "q" + serial++;
    line(
        """
        reg $q, $q_was, $q_edge; reg [63:0] $q_at = 2; wire $q_p = $p, $q_r = $r;
        always @($c or $q_p or $q_r) begin #0;
          $q_edge = $c !== $q_was && ($q_was === 1'b0 || $c === 1'b1) && $q_p !== 1'b0 && $q_r !== 1'b0;
          if ($q_edge) begin $q = ($c & !$q_was) ? $d : $q; $q_at = $time; end
          $q = $q_p ? ($q_r ? $q : 1'b0) : ($q_r ? 1'b1 : 1'bx);
          $q_was = $c;
        end"""
            .replace("$q", q)
            .replace("$c", in(clock))
            .replace("$d", "o_" + part.nets().get(data))
            .replace("$p", preset)
            .replace("$r", clear));
    return q;
  }

  /** Turning on takes the last of the terms' arcs; turning off, the first of those that fail. */
  private void conditional(
      String pin, String firstPin, List<Term> terms, String active, String idle) {
    String on = terms.stream().map(Term::condition).collect(Collectors.joining(" & ", "(", ")"));
    String y = declare(on + " ? " + active + " : " + idle);
    String now = "64'd0";
    String last = "64'd0";
    String first = "~64'd0";
    for (Term term : terms) {
      String due = term.at + " + " + move(y, term.pin, firstPin);
      now = "max(" + now + ", " + term.at + ")";
      last = "max(" + last + ", " + due + ")";
      first = "min(" + first + ", " + term.condition + " === " + on + " ? " + due + " : ~64'd0)";
    }
    String needsAll = on + " === 1'b1 || (" + on + " === 1'bx && " + y + "_was === " + idle + ")";
    assign(pin, y, variable("((" + needsAll + ") ? " + last + " : " + first + ") - " + now));
  }

  private String declare(String value) {
    String y = "y" + serial++;
    line(
        "wire @ = %; wire #1 @_in = @; wire #1 @_was = @_in; wire @_out;"
            .replace("@", y)
            .replace("%", value));
    return y;
  }

  private String variable(String delay) {
    String name = "d" + serial++;
    if (part.delay() == Delay.BLANK) {
      line("wire [63:0] " + name + " = (" + delay + ") - 3;");
    }
    return name;
  }

  private void assign(String pin, String y, String datasheetDelay) {
    String delay = part.delay() == Delay.BLANK ? datasheetDelay : "" + (part.delay() * 1000 - 3);
    line("assign #(" + delay + ") " + y + "_out = " + y + "_in;");
    line("assign " + part.nets().get(pin) + " = " + y + "_out;");
  }

  private String move(String y, String from, String to) {
    long up = Math.max(figure(from, to, "lh"), figure(from, to, "zh"));
    long down = Math.max(figure(from, to, "hl"), figure(from, to, "zl"));
    return "move("
        + y
        + ", "
        + y
        + "_out, "
        + up
        + ", "
        + down
        + ", "
        + figure(from, to, "hz")
        + ", "
        + figure(from, to, "lz")
        + ")";
  }

  /** In femtoseconds; 0 if the datasheet has no such row. */
  private long figure(String from, String to, String edge) {
    return part.type().chip().figures(part.type().family()).stream()
        .filter(f -> f.kind() == Figure.Kind.DELAY && Table.word(f.edge()).equals(edge))
        .filter(f -> f.from().contains(from) && f.to().contains(to))
        .mapToLong(f -> Delay.fromDatasheet(f.min(), f.typ(), f.max(), 0.4).at(speed) * 1000)
        .sum();
  }

  private Term term(String firstPin, String sense, String pin) {
    return new Term(firstPin, "(" + sense + in(pin) + ")", at(pin));
  }

  private String in(String pin) {
    return "l_" + part.nets().get(pin);
  }

  private String at(String pin) {
    return "t_" + part.nets().get(pin);
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
