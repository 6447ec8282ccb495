package org.faceplate.simulator.decode;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.faceplate.spi.settings.Refusal;

/**
 * A signal of a capture.
 *
 * @param scope the scopes that it is in, each followed by a dot
 * @param code what the file's format knows it by
 */
record Channel<C>(String scope, String name, C code) {
  /** Finds each probe's signal by the name given for it, or else by a usual one. */
  static <C> Map<Probe, C> choose(
      List<Channel<C>> all, Map<Probe, String> names, Function<String, Refusal> fault)
      throws Refusal {
    Map<Probe, C> codes = new EnumMap<>(Probe.class);
    for (Probe probe : Probe.values()) {
      String wanted = names.get(probe);
      List<Channel<C>> found =
          all.stream()
              .filter(
                  channel ->
                      wanted == null
                          ? probe.matches(channel.name)
                              && names.values().stream().noneMatch(channel::isCalled)
                          : channel.isCalled(wanted))
              .toList();
      // One wire may have a name in each scope that it passes through.
      if (found.stream().map(Channel::code).distinct().count() == 1) {
        codes.put(probe, found.get(0).code);
      } else if (probe != Probe.DO || wanted != null || !found.isEmpty()) {
        throw fault.apply(
            (found.isEmpty() ? "no signal" : "more than one signal")
                + " for "
                + probe
                + "; choose with --"
                + probe.name().toLowerCase(Locale.ROOT)
                + " from "
                + (found.isEmpty() ? all : found)
                    .stream()
                        .limit(32)
                        .map(channel -> Refusal.quote(channel.shortestName(all)))
                        .toList());
      }
    }
    return codes;
  }

  private String shortestName(List<Channel<C>> all) {
    return all.stream().filter(other -> other.isCalled(name)).count() == 1 ? name : scope + name;
  }

  private boolean isCalled(String wanted) {
    return name.equalsIgnoreCase(wanted)
        || (wanted.length() > name.length()
            && ("." + scope + name)
                .toLowerCase(Locale.ROOT)
                .endsWith("." + wanted.toLowerCase(Locale.ROOT)));
  }
}
