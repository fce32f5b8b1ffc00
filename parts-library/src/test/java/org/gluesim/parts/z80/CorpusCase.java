package org.gluesim.parts.z80;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** One case of either published test set: a state, and what must follow from it. */
final class CorpusCase {
  final String name;
  final Map<String, Integer> registers = new HashMap<>();
  final Map<Integer, Integer> memory = new HashMap<>();

  /** What the rest of memory holds. */
  byte[] background = new byte[0];

  IntUnaryOperator ports = port -> port >> 8;

  /** Instructions start until this many T-states have passed. */
  int runFor = 1;

  final Map<String, Integer> expectedRegisters = new TreeMap<>();
  final Map<Integer, Integer> expectedChanges = new HashMap<>();
  final List<Access> expectedAccesses = new ArrayList<>();

  /** The address bus in every T-state; empty if the set does not give it. */
  final List<Integer> expectedAddresses = new ArrayList<>();

  int expectedStates;

  /** Bits of F on which the two sets disagree, and which the other set decides. */
  int disputedFlags;

  CorpusCase(String name) {
    this.name = name;
  }
}
