package org.faceplate.tags.file;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.panelfile.SectionReader;

/** What the section readers have made of one file, and the sections that none has read. */
final class SectionPlans {
  private record Section(Set<String> keys, Object plan) {}

  private final Map<Plugin<SectionReader<?>>, Section> sections = new LinkedHashMap<>();
  private final Map<String, String> unreadSections = new LinkedHashMap<>();

  /** Lets each reader read, and refuses the members of the root that are left over. */
  void read(
      Node root,
      List<Node> members,
      LowerHalf lower,
      List<Plugin<SectionReader<?>>> readers,
      Leniency leniency,
      Findings findings) {
    Set<String> served = new LinkedHashSet<>(LowerHalf.SECTIONS);
    Map<String, String> failures = new HashMap<>();
    for (Plugin<SectionReader<?>> reader : readers) {
      Set<String> keys =
          reader.ask(() -> Set.copyOf(reader.service().sections())).value().orElse(Set.of());
      if (keys.isEmpty() || !Collections.disjoint(keys, served)) {
        continue;
      }
      Plugin.Answer<Object> answer =
          reader.ask(() -> askForPlan(reader.service(), lower, findings));
      if (answer.value().isPresent()) {
        served.addAll(keys);
        sections.put(
            reader,
            new Section(
                keys.stream().filter(key -> root.find(key).isPresent()).collect(toSet()),
                answer.value().get()));
      } else {
        findings.abandon();
        keys.forEach(key -> failures.put(key, answer.failure()));
      }
    }
    Set<String> known = new LinkedHashSet<>(served);
    known.addAll(Providers.SECTIONS.keySet());
    known.addAll(failures.keySet());
    for (Node member : members) {
      if (served.contains(member.key())) {
        continue;
      }
      String why = failures.getOrDefault(member.key(), Providers.missingSection(member.key()));
      if (leniency.section().test(member.key())) {
        unreadSections.put(member.key(), why);
      } else if (known.contains(member.key())) {
        member.refuse(why);
      } else {
        member.refuseName("section", member.key(), known);
      }
    }
  }

  private static Object askForPlan(SectionReader<?> reader, PanelFile lower, Findings findings) {
    Object plan = requireNonNull(reader.read(lower), "its plan is null");
    findings.collect();
    return plan;
  }

  List<String> describe() {
    List<String> lines = new ArrayList<>();
    sections.forEach(
        (reader, section) ->
            reader.ask(() -> describe(reader.service())).value().ifPresent(lines::addAll));
    return lines;
  }

  private <P> List<String> describe(SectionReader<P> reader) {
    return List.copyOf(reader.describe(plan(reader)));
  }

  @SuppressWarnings({
    "unchecked",
    "ReferenceEquality"
  }) // A plan is kept under the reader that made it.
  <P> P plan(SectionReader<P> reader) {
    return (P)
        sections.entrySet().stream()
            .filter(entry -> entry.getKey().service() == reader)
            .findFirst()
            .orElseThrow()
            .getValue()
            .plan;
  }

  Optional<Object> planOf(Plugin<SectionReader<?>> reader) {
    return Optional.ofNullable(sections.get(reader)).map(Section::plan);
  }

  /** Lets go of the plans of all other readers, whose sections are then unread. */
  void keepOnly(List<Plugin<SectionReader<?>>> readers) {
    sections.forEach(
        (reader, section) -> {
          if (!readers.contains(reader)) {
            section.keys.forEach(key -> unreadSections.put(key, Providers.missingSection(key)));
          }
        });
    sections.keySet().retainAll(readers);
  }

  void keepPlansOf(SectionPlans earlier) {
    sections.replaceAll((reader, section) -> earlier.sections.getOrDefault(reader, section));
  }

  Map<String, String> unread() {
    return Collections.unmodifiableMap(unreadSections);
  }
}
