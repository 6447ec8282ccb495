package org.faceplate.driver.support.device;

import java.util.List;

/** What a device leaves for the one that replaces it. It holds no class of any driver or app. */
public final class Handover {
  final Wish wish;
  final String chipAndBus;
  final List<Long> memory;

  Handover(Wish wish, String chipAndBus, List<Long> memory) {
    this.wish = wish;
    this.chipAndBus = chipAndBus;
    this.memory = memory;
  }
}
