package org.faceplate.tags.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelDevice;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.source.SourceDriver;

/** A file's panels, sources and tags, which are what the readers of its other sections refer to. */
final class LowerHalf implements PanelFile {
  static final List<String> SECTIONS = List.of("format", "panel", "sources", "tags");

  private static final int MOST_TAGS = 20_000;
  private static final int MOST_SOURCES = 250;

  private final String name;
  private final Node root;
  private final Findings findings;
  private final List<String> panels;
  private final List<PanelDevice> devices;
  private final Map<String, Node> sourceNodes = new LinkedHashMap<>();
  private final Set<String> tagNames = new LinkedHashSet<>();
  private final Map<String, SourceSpec> sources = new LinkedHashMap<>();
  private final Map<String, TagSpec> tags = new LinkedHashMap<>();
  private final Map<String, TagInfo> infos = new LinkedHashMap<>();

  LowerHalf(String name, Node root, List<PanelDevice> ofFolder, Findings findings) {
    this.name = name;
    this.root = root;
    this.findings = findings;
    panels =
        root.find("panel").map(Node::items).orElse(List.of()).stream()
            .flatMap(item -> panelName(item).stream())
            .distinct()
            .toList();
    devices = ofFolder.stream().filter(device -> panels.contains(device.glass().device())).toList();
    List<String> known = ofFolder.stream().map(device -> device.glass().device()).toList();
    // A folder with no device, such as Karaf's deploy, says nothing of them.
    panels.stream()
        .filter(panel -> !known.isEmpty() && !known.contains(panel))
        .forEach(panel -> root.find("panel").orElseThrow().refuseName("device", panel, known));
  }

  /** Returns false if the rest of the file is not worth reading. */
  boolean read(Map<String, Plugin<SourceDriver>> drivers, Leniency leniency) {
    if (!isOurFormat() || !hasAtMost("tags", MOST_TAGS) || !hasAtMost("sources", MOST_SOURCES)) {
      return false;
    }
    section("sources").stream()
        .filter(Names::isGood)
        .forEach(source -> sourceNodes.put(source.key(), source));
    Map<String, List<Node>> bySource = new HashMap<>();
    Map<String, TagSpec> found = new HashMap<>();
    for (Node tag : section("tags")) {
      tagNames.add(tag.key());
      if (!Names.isGood(tag)) {
        continue;
      }
      if (tag.find("from").isPresent()) {
        sourceOf(tag)
            .ifPresent(
                source -> bySource.computeIfAbsent(source, unused -> new ArrayList<>()).add(tag));
      } else {
        kept(tag).ifPresent(spec -> found.put(tag.key(), spec));
      }
    }
    for (Node node : sourceNodes.values()) {
      SourceSpec source =
          new SourceReader(node, bySource.getOrDefault(node.key(), List.of()), findings, leniency)
              .read(drivers);
      sources.values().forEach(earlier -> source.conflictWith(earlier).ifPresent(node::refuse));
      sources.put(node.key(), source);
      source.tags().forEach(spec -> found.put(spec.info().name(), spec));
    }
    tagNames.forEach(
        tag -> Optional.ofNullable(found.get(tag)).ifPresent(spec -> tags.put(tag, spec)));
    tags.forEach((tag, spec) -> infos.put(tag, spec.info()));
    return true;
  }

  List<SourceSpec> sourceSpecs() {
    return List.copyOf(sources.values());
  }

  List<TagSpec> tagSpecs() {
    return List.copyOf(tags.values());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Node root() {
    return root;
  }

  @Override
  public List<String> panels() {
    return panels;
  }

  @Override
  public List<PanelDevice> devices() {
    return devices;
  }

  @Override
  public Set<String> sources() {
    return Collections.unmodifiableSet(sourceNodes.keySet());
  }

  @Override
  public Map<String, TagInfo> tags() {
    return Collections.unmodifiableMap(infos);
  }

  @Override
  public Optional<TagInfo> tag(Node where, String tag) {
    if (!tagNames.contains(tag)) {
      where.refuseName("tag", tag, tagNames);
    }
    return Optional.ofNullable(infos.get(tag));
  }

  @Override
  public boolean reachesOtherMachines(String tag) {
    return Optional.ofNullable(infos.get(tag))
        .flatMap(TagInfo::source)
        .map(sources::get)
        .map(source -> source.served().map(SourceSpec.Served::reachesOtherMachines).orElse(true))
        .orElse(false);
  }

  private static Optional<String> panelName(Node item) {
    Optional<String> name = item.text();
    if (name.filter(text -> text.isBlank() || text.contains(",")).isPresent()) {
      item.refuse("panel takes a device's name, or a list such as [front, rear]");
    }
    return name;
  }

  private boolean isOurFormat() {
    Optional<Node> format = root.find("format");
    if (format.isEmpty()) {
      root.refuse("format is missing; begin the file with format: 1");
      return root.isMap();
    }
    Optional<String> other = format.get().text().filter(text -> !text.equals("1"));
    other.ifPresent(
        text ->
            format
                .get()
                .refuse(
                    "format cannot be " + Refusal.quote(text) + "; this release reads format: 1"));
    return other.isEmpty();
  }

  private boolean hasAtMost(String section, int most) {
    int count = section(section).size();
    if (count > most) {
      root.find(section)
          .orElseThrow()
          .refuse(
              "there are "
                  + count
                  + " "
                  + section
                  + ", and a file may have "
                  + most
                  + "; split it");
    }
    return count <= most;
  }

  private List<Node> section(String key) {
    return root.find(key).map(Node::members).orElse(List.of());
  }

  private Optional<String> sourceOf(Node tag) {
    Node from = tag.find("from").orElseThrow();
    if (tag.find("keep").isPresent()) {
      tag.refuse(tag.key() + " has both from and keep; delete one");
      return Optional.empty();
    }
    Optional<String> source = from.text();
    source
        .filter(named -> !sourceNodes.containsKey(named))
        .ifPresent(named -> from.refuseName("source", named, sourceNodes.keySet()));
    return source.filter(sourceNodes::containsKey);
  }

  private Optional<TagSpec> kept(Node tag) {
    if (tag.find("keep").isEmpty()) {
      tag.refuse(
          tag.key()
              + " has neither from nor keep; name its source, as in {from: plc, at: holding 1,"
              + " type: int16}");
      return Optional.empty();
    }
    if (tag.find("keep").flatMap(Node::text).isEmpty()) {
      return Optional.empty();
    }
    int before = findings.collect();
    TagSpec spec = new TagReader(tag, tag.settings(TagKeys.OF_KEPT_TAG, TagKeys.STATES)).kept();
    return findings.collect() == before ? Optional.of(spec) : Optional.empty();
  }
}
