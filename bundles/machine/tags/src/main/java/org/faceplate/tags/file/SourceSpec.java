package org.faceplate.tags.file;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.status.Status;

/**
 * A source as its file declares it.
 *
 * @param served what its driver has made of it; empty while there is none that works
 * @param unserved its status while there is none
 */
public record SourceSpec(
    String name,
    String type,
    int line,
    List<TagSpec> tags,
    Optional<Served> served,
    Status unserved) {

  /**
   * A driver's plan, with its answers.
   *
   * @param addresses no two of them are equal
   * @param addressOfTag for each of the source's tags, its index in the addresses
   */
  public record Served(
      Plugin<SourceDriver> driver,
      SourcePlan<?> plan,
      String description,
      Duration writeTime,
      boolean reachesOtherMachines,
      List<Address> addresses,
      List<Integer> addressOfTag) {}

  /** Returns it without anything of a driver that has gone. */
  SourceSpec withoutDriver() {
    return new SourceSpec(name, type, line, tags, Optional.empty(), Providers.missing(type));
  }

  /** Returns why it cannot run beside another. */
  Optional<String> conflictWith(SourceSpec other) {
    if (served.isEmpty() || other.served.isEmpty()) {
      return Optional.empty();
    }
    return served
        .get()
        .driver
        .ask(() -> served.get().plan.conflictWith(other.served.get().plan))
        .value()
        .flatMap(Function.identity())
        .map(why -> name + " cannot run beside " + other.name + ": " + why);
  }
}
