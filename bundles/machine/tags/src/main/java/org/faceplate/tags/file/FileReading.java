package org.faceplate.tags.file;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelDevice;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.faceplate.spi.source.SourceDriver;

/**
 * One panel file as it was read: what it declares, or else its faults. For one thread at a time.
 */
public final class FileReading {
  /** How the name of a panel file ends. */
  public static final String ENDING = ".hmi.yaml";

  private final Path file;
  private final List<PanelDevice> devices;
  private final Findings findings;
  private final SectionPlans sections = new SectionPlans();
  private List<String> panels = List.of();
  private List<SourceSpec> sources = List.of();
  private List<TagSpec> tags = List.of();

  private FileReading(Path file, List<PanelDevice> devices) {
    this.devices = devices;
    this.file = file.toAbsolutePath().normalize();
    findings = new Findings(this.file);
  }

  /** Reads a file as {@code check} does, which lets it lack no plug-in. */
  public static FileReading read(
      Path file,
      Collection<? extends SourceDriver> drivers,
      Collection<? extends SectionReader<?>> readers) {
    return read(file, drivers, readers, List.of());
  }

  /** Does the same, and holds the file against the devices of its folder, if there are any. */
  public static FileReading read(
      Path file,
      Collection<? extends SourceDriver> drivers,
      Collection<? extends SectionReader<?>> readers,
      List<PanelDevice> devices) {
    try {
      return read(
          new FileReading(file, devices),
          TextFile.read(file),
          drivers.stream().map(Plugin::<SourceDriver>of).toList(),
          readers.stream().map(Plugin::<SectionReader<?>>of).toList(),
          Leniency.NONE);
    } catch (Refusal e) {
      return refused(file, e);
    }
  }

  /** Reads a file's text. Of two plug-ins for one type or section, the first is used. */
  public static FileReading read(
      Path file,
      TextFile text,
      List<Plugin<SourceDriver>> drivers,
      List<Plugin<SectionReader<?>>> readers,
      Leniency leniency) {
    return read(new FileReading(file, List.of()), text, drivers, readers, leniency);
  }

  private static FileReading read(
      FileReading reading,
      TextFile text,
      List<Plugin<SourceDriver>> drivers,
      List<Plugin<SectionReader<?>>> readers,
      Leniency leniency) {
    Map<String, Plugin<SourceDriver>> byType = new HashMap<>();
    drivers.forEach(
        driver ->
            driver
                .ask(driver.service()::type)
                .value()
                .ifPresent(type -> byType.putIfAbsent(type, driver)));
    YamlReader.read(text.text(), reading.findings)
        .ifPresent(root -> reading.read(root, byType, readers, leniency));
    if (text.guessed()) {
      reading.findings.warn(
          1,
          "it is not UTF-8, so it is read as windows-1252; if its letters are wrong, save it as"
              + " UTF-8, or begin it with a line such as # encoding: windows-1251");
    }
    return reading;
  }

  /** Returns the reading of a file that has no text. */
  public static FileReading refused(Path file, Refusal refusal) {
    FileReading reading = new FileReading(file, List.of());
    refusal.faults().forEach(reading.findings::add);
    return reading;
  }

  /** Returns whether a file's name is that of a panel file, and not an editor's hidden copy. */
  public static boolean isPanelFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(ENDING) && !name.startsWith(".");
  }

  /** Returns the NAME of {@code NAME.hmi.yaml}. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(\\.hmi)?\\.ya?ml$", "");
  }

  private void read(
      Node root,
      Map<String, Plugin<SourceDriver>> drivers,
      List<Plugin<SectionReader<?>>> readers,
      Leniency leniency) {
    List<Node> members = root.members();
    LowerHalf lower = new LowerHalf(nameOf(file), root, devices, findings);
    if (!lower.read(drivers, leniency)) {
      return;
    }
    panels = lower.panels();
    sources = lower.sourceSpecs();
    tags = lower.tagSpecs();
    sections.read(root, members, lower, readers, leniency, findings);
  }

  /** Returns its faults by line. Unless there is none, the rest of this reading is incomplete. */
  public List<String> faults() {
    return findings.faults();
  }

  /** Returns its warnings, each of which begins with {@code warning:}. */
  public List<String> warnings() {
    return findings.warnings();
  }

  /** Returns one line on a good file. */
  public String summary() {
    return count(sources.size(), "source")
        + " and "
        + count(tags.size(), "tag")
        + (panels.isEmpty() ? "" : ", for " + String.join(", ", panels));
  }

  /** Returns what {@code check} says of a good file, with each address as it goes on the wire. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add(summary());
    sources.forEach(
        source ->
            source
                .served()
                .ifPresent(
                    served -> lines.add("source " + source.name() + ": " + served.description())));
    tags.forEach(
        tag ->
            lines.add(
                "tag "
                    + tag.info().name()
                    + ": "
                    + tag.info().source().map(source -> source + ", ").orElse("")
                    + tag.address()));
    lines.addAll(sections.describe());
    return lines;
  }

  /** Returns what a reader has made of it. */
  public <P> P plan(SectionReader<P> reader) {
    return sections.plan(reader);
  }

  /** Returns what a reader has made of it, if it has read it. */
  public Optional<Object> planOf(Plugin<SectionReader<?>> reader) {
    return sections.planOf(reader);
  }

  /** Returns why it cannot run beside another file. */
  public List<String> conflictsWith(FileReading other) {
    Findings conflicts = new Findings(file);
    String taken =
        " is also in " + other.file + ", and names hold in the whole gateway; rename one";
    Set<String> otherTags = other.tagInfos().keySet();
    tags.stream()
        .filter(tag -> otherTags.contains(tag.info().name()))
        .forEach(tag -> conflicts.refuse(tag.line(), "the tag " + tag.info().name() + taken));
    for (SourceSpec source : sources) {
      for (SourceSpec theirs : other.sources) {
        (source.name().equals(theirs.name())
                ? Optional.of("the source " + source.name() + taken)
                : source.conflictWith(theirs))
            .ifPresent(why -> conflicts.refuse(source.line(), why));
      }
    }
    return conflicts.faults();
  }

  /** Lets go of everything that plug-ins other than these have made. */
  public void keepOnly(List<Plugin<SourceDriver>> drivers, List<Plugin<SectionReader<?>>> readers) {
    sources =
        sources.stream()
            .map(
                source ->
                    source.served().filter(served -> !drivers.contains(served.driver())).isPresent()
                        ? source.withoutDriver()
                        : source)
            .toList();
    sections.keepOnly(readers);
  }

  /**
   * Takes over the plans of an earlier reading of the same text, so that no reader is disturbed.
   */
  public void keepPlansOf(FileReading earlier) {
    if (stamps().entrySet().stream()
            .allMatch(
                stamp ->
                    stamp
                        .getValue()
                        .equals(earlier.stamps().getOrDefault(stamp.getKey(), stamp.getValue())))
        && tagInfos().equals(earlier.tagInfos())) {
      sections.keepPlansOf(earlier.sections);
    }
  }

  /** Returns the files that it names, each with its stamp. */
  public Map<Path, String> stamps() {
    return findings.stamps();
  }

  /** Returns the sections that no reader has read, each with the cause and the cure. */
  public Map<String, String> unreadSections() {
    return sections.unread();
  }

  /** Returns the devices that its {@code panel} names. */
  public List<String> panels() {
    return panels;
  }

  /** Returns its sources. */
  public List<SourceSpec> sources() {
    return sources;
  }

  /** Returns its tags, the kept ones included. */
  public List<TagSpec> tags() {
    return tags;
  }

  Map<String, TagInfo> tagInfos() {
    return tags.stream().map(TagSpec::info).collect(toMap(TagInfo::name, info -> info));
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
