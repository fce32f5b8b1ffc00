package org.gluesim.cli;

import java.io.IOException;

/** Runs a clean-up if Ctrl-C or a kill ends the program before this is closed. */
final class OnInterrupt implements AutoCloseable {
  private final Thread hook;
  private boolean interrupted;

  /** A last step that must not race the clean-up. */
  @FunctionalInterface
  interface Commit {
    void run() throws IOException;
  }

  OnInterrupt(Runnable cleanUp) {
    hook =
        new Thread(
            () -> {
              synchronized (this) {
                interrupted = true;
                cleanUp.run();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  synchronized void unlessInterrupted(Commit commit) throws IOException {
    if (!interrupted) {
      commit.run();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyStopping) {
      // The hook is running, which is what it is for.
    }
  }
}
