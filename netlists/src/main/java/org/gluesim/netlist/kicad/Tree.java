package org.gluesim.netlist.kicad;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.text.Limits;

/** Gathers a parser's output into nodes. Most of a board is copper and drawings, and is let go. */
final class Tree {
  private final Set<String> wanted;
  private final boolean keep;
  private final Deque<Node> open = new ArrayDeque<>();
  private int unwantedDepth;
  private int size;

  private Tree(Set<String> wanted, boolean keep) {
    this.wanted = wanted;
    this.keep = keep;
    open.push(new Node("", new ArrayList<>(), new ArrayList<>(), new Place("", 0, 0)));
  }

  /** The root that a parser finds, holding only the nodes with these names. */
  static Node of(Set<String> wanted, Consumer<Tree> parser) {
    // A first pass only counts, so that a file past the limits is refused in little memory.
    parser.accept(new Tree(wanted, false));
    Tree tree = new Tree(wanted, true);
    parser.accept(tree);
    return tree.open.element().children().get(0);
  }

  /** The number of nodes that are open. */
  int depth() {
    return open.size() - 1 + unwantedDepth;
  }

  void open(String name, Place place) {
    if (depth() >= Limits.NESTING) {
      throw new NetlistException(place, Limits.exceeded(Limits.NESTING, "levels of nesting"));
    }
    if (unwantedDepth > 0 || (depth() > 0 && !wanted.contains(name))) {
      unwantedDepth++;
      return;
    }
    open.push(new Node(name, new ArrayList<>(), new ArrayList<>(), place));
    count();
  }

  void atom(String text) {
    if (unwantedDepth == 0) {
      count();
      if (keep) {
        open.element().atoms().add(text);
      }
    }
  }

  void close() {
    if (unwantedDepth > 0) {
      unwantedDepth--;
      return;
    }
    Node node = open.pop();
    if (keep) {
      List<Node> children = List.copyOf(node.children());
      open.element()
          .children()
          .add(new Node(node.name(), List.copyOf(node.atoms()), children, node.place()));
    }
  }

  private void count() {
    if (++size > Limits.VALUES) {
      throw new NetlistException(
          open.element().place(), Limits.exceeded(Limits.VALUES, "values in the file"));
    }
  }
}
