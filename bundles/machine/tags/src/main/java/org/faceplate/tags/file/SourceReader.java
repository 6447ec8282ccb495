package org.faceplate.tags.file;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.status.Status;

/** Reads one source and its tags, with its driver if there is one that works. */
final class SourceReader {
  private static final Duration LONGEST_WRITE = Duration.ofMinutes(10);

  private final Node node;
  private final List<Node> tags;
  private final Findings findings;
  private final Leniency leniency;

  SourceReader(Node node, List<Node> tags, Findings findings, Leniency leniency) {
    this.node = node;
    this.tags = tags;
    this.findings = findings;
    this.leniency = leniency;
  }

  SourceSpec read(Map<String, Plugin<SourceDriver>> drivers) {
    Optional<Node> typeNode = node.find("type");
    String type = typeNode.flatMap(Node::text).orElse("").toLowerCase(Locale.ROOT);
    Set<String> known = new TreeSet<>(drivers.keySet());
    known.addAll(Providers.TYPES.keySet());
    Plugin<SourceDriver> driver = drivers.get(type);
    Status unserved = Providers.missing(type);
    if (driver != null) {
      Plugin.Answer<SourceSpec> answer = driver.ask(() -> served(driver, type));
      if (answer.value().isPresent()) {
        return answer.value().get();
      }
      findings.abandon();
      unserved = new Status(State.OFFLINE, ReasonCode.PLUGIN_FAILED, answer.failure());
    }
    if (typeNode.isEmpty()) {
      node.refuse("the source " + node.key() + " has no type; use " + Settings.alternatives(known));
    } else if (!type.isEmpty() && !leniency.type().test(type)) {
      if (known.contains(type)) {
        typeNode.get().refuse(unserved.reason());
      } else {
        typeNode.get().refuseName("type of source", type, known);
      }
    }
    List<TagSpec> specs = new ArrayList<>();
    for (Node tag : tags) {
      // Only the driver knows which of the other keys are right.
      String[] others = tag.members().stream().map(Node::key).toArray(String[]::new);
      int before = findings.collect();
      TagSpec spec =
          new TagReader(tag, tag.settings(TagKeys.OF_TAG, others))
              .unserved(node.key(), leniency.kindOf().apply(tag.key()));
      // A guessed kind must cause no more faults in a file that is refused for lack of the driver.
      if (findings.collect() == before
          && (leniency.type().test(type) || tag.find("type").isPresent())) {
        specs.add(spec);
      }
    }
    return new SourceSpec(node.key(), type, node.line(), specs, Optional.empty(), unserved);
  }

  private SourceSpec served(Plugin<SourceDriver> driver, String type) {
    Settings settings =
        node.settings(TagKeys.joined(TagKeys.OF_SOURCE, driver.service().settings()));
    SourcePlan<?> plan = driver.service().plan(settings);
    TagReader.Defaults defaults =
        new TagReader.Defaults(
            settings.find(TagKeys.ORDER), settings.find(TagKeys.STALE).or(plan::freshFor));
    plan.warnings().forEach(node::warn);
    List<Setting<?>> keys = TagKeys.joined(TagKeys.OF_TAG, driver.service().tagSettings());
    Map<Address, Integer> addresses = new LinkedHashMap<>();
    List<Integer> addressOfTag = new ArrayList<>();
    List<TagSpec> specs = new ArrayList<>();
    for (Node tag : tags) {
      int before = findings.collect();
      Settings own = tag.settings(keys, TagKeys.STATES, TagKeys.INVALID);
      TagReader reader = new TagReader(tag, own);
      Optional<? extends Address> address =
          plan.address(own, reader.registers(), reader.isWritten());
      Optional<TagSpec> spec =
          address.map(
              place ->
                  reader.served(
                      node.key(),
                      requireNonNull(place.shape()),
                      requireNonNull(place.describe()),
                      defaults));
      if (findings.collect() == before) {
        specs.add(
            spec.orElseThrow(
                () ->
                    new IllegalStateException(
                        "it gives " + tag.key() + " neither an address nor a fault")));
        addressOfTag.add(
            addresses.computeIfAbsent(address.orElseThrow(), unused -> addresses.size()));
      }
    }
    findings.collect();
    Duration writeTime = Collections.min(List.of(plan.writeTime(), LONGEST_WRITE));
    SourceSpec.Served served =
        new SourceSpec.Served(
            driver,
            plan,
            requireNonNull(plan.describe()),
            writeTime,
            plan.reachesOtherMachines(),
            List.copyOf(addresses.keySet()),
            addressOfTag);
    return new SourceSpec(
        node.key(), type, node.line(), specs, Optional.of(served), Providers.missing(type));
  }
}
