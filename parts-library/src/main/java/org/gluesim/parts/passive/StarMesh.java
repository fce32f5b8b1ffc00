package org.gluesim.parts.passive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * Solves a resistive network by removing one node after another (the star-mesh transform). It never
 * subtracts, so outputs and megohms can share a network, and it allocates nothing to solve.
 */
final class StarMesh {
  /** The nodes in the order of removal: fewest links first, so a tree takes linear time. */
  private final Star[] stars;

  private final int[] linkOfBranch;
  private final double[] links;
  private final double[] toSources;
  private final double[] currents;
  private final double[] totals;
  private int linkCount;

  /** A node's links as it is removed, and those between its neighbours that replace them. */
  private static final class Star {
    final int node;
    final int[] neighbours;
    final int[] rays;
    final int[] mesh;

    Star(int node, Map<Integer, Integer> adjacent) {
      this.node = node;
      neighbours = adjacent.keySet().stream().mapToInt(Integer::intValue).toArray();
      rays = adjacent.values().stream().mapToInt(Integer::intValue).toArray();
      mesh = new int[rays.length * (rays.length - 1) / 2];
    }
  }

  /** Branch i joins the different nodes {@code from[i]} and {@code to[i]}. */
  StarMesh(int nodes, int[] from, int[] to) {
    List<Map<Integer, Integer>> adjacent = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      adjacent.add(new TreeMap<>());
    }
    linkOfBranch = new int[from.length];
    for (int i = 0; i < from.length; i++) {
      linkOfBranch[i] = link(adjacent, from[i], to[i]);
    }
    stars = plan(adjacent);
    links = new double[linkCount];
    toSources = new double[nodes];
    currents = new double[nodes];
    totals = new double[nodes];
  }

  private int link(List<Map<Integer, Integer>> adjacent, int one, int other) {
    int link = adjacent.get(one).computeIfAbsent(other, key -> linkCount++);
    adjacent.get(other).put(one, link);
    return link;
  }

  private Star[] plan(List<Map<Integer, Integer>> adjacent) {
    PriorityQueue<Long> byDegree = new PriorityQueue<>();
    for (int node = 0; node < adjacent.size(); node++) {
      byDegree.add(rank(adjacent, node));
    }
    List<Star> order = new ArrayList<>();
    boolean[] removed = new boolean[adjacent.size()];
    while (!byDegree.isEmpty()) {
      long rank = byDegree.remove();
      int node = (int) rank;
      if (removed[node] || rank != rank(adjacent, node)) {
        continue;
      }
      removed[node] = true;
      Star star = new Star(node, adjacent.get(node));
      order.add(star);
      for (int i = 0, pair = 0; i < star.rays.length; i++) {
        for (int j = i + 1; j < star.rays.length; j++) {
          star.mesh[pair++] = link(adjacent, star.neighbours[i], star.neighbours[j]);
        }
        adjacent.get(star.neighbours[i]).remove(node);
        byDegree.add(rank(adjacent, star.neighbours[i]));
      }
    }
    return order.toArray(new Star[0]);
  }

  private static long rank(List<Map<Integer, Integer>> adjacent, int node) {
    return (long) adjacent.get(node).size() << Integer.SIZE | node;
  }

  /**
   * Fills {@code volts}, with NaN for a node that has no path to a source.
   *
   * @param branches the conductance of each branch
   * @param sources each node's conductance to sources
   * @param inflows the current that those sources give a node at zero volts
   */
  void solve(double[] branches, double[] sources, double[] inflows, double[] volts) {
    Arrays.fill(links, 0);
    for (int i = 0; i < branches.length; i++) {
      links[linkOfBranch[i]] += branches[i];
    }
    System.arraycopy(sources, 0, toSources, 0, sources.length);
    System.arraycopy(inflows, 0, currents, 0, inflows.length);
    for (Star star : stars) {
      remove(star);
    }
    for (int s = stars.length - 1; s >= 0; s--) {
      Star star = stars[s];
      double current = currents[star.node];
      for (int i = 0; i < star.rays.length; i++) {
        double link = links[star.rays[i]];
        current += link == 0 ? 0 : link * volts[star.neighbours[i]];
      }
      volts[star.node] = totals[star.node] == 0 ? Double.NaN : current / totals[star.node];
    }
  }

  private void remove(Star star) {
    double total = toSources[star.node];
    for (int ray : star.rays) {
      total += links[ray];
    }
    totals[star.node] = total;
    for (int i = 0, pair = 0; i < star.rays.length && total > 0; i++) {
      double share = links[star.rays[i]] / total;
      toSources[star.neighbours[i]] += share * toSources[star.node];
      currents[star.neighbours[i]] += share * currents[star.node];
      for (int j = i + 1; j < star.rays.length; j++) {
        links[star.mesh[pair++]] += share * links[star.rays[j]];
      }
    }
  }
}
