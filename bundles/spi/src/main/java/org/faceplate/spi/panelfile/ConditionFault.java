package org.faceplate.spi.panelfile;

/** A fault that ends the reading of a condition. Its message goes on from the node's key. */
final class ConditionFault extends Exception {
  private static final long serialVersionUID = 1;

  ConditionFault(String message) {
    super(message, null, false, false);
  }
}
