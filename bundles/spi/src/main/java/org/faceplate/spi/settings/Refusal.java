package org.faceplate.spi.settings;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Input that cannot be used. Each fault names its place, its cause and its cure. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  /** How many faults are listed; a reader may stop looking once it has more. */
  public static final int MOST_FAULTS = 100;

  /** Creates a refusal of one or more faults. */
  public Refusal(List<String> faults) {
    super(
        faults.stream().limit(MOST_FAULTS).collect(joining("\n"))
            + (faults.size() > MOST_FAULTS ? "\nand more; mend these first" : ""));
  }

  /** Creates a refusal of one fault. */
  public Refusal(String fault) {
    this(List.of(fault));
  }

  /** Returns all faults as one text, which is never null. */
  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Returns the faults, a line each. */
  public List<String> faults() {
    return getMessage().lines().toList();
  }

  /** Quotes a user's text for a message: on one line, and not endless. */
  public static String quote(String text) {
    String plain = text.replaceAll("\\p{Cntrl}", " ");
    return '"' + (plain.length() > 60 ? plain.substring(0, 57) + "..." : plain) + '"';
  }
}
