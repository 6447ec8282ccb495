package org.faceplate.shell;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.display.Face;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.simulator.Fault;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;

/** Says what may be typed next, from each command's usage and from what is configured. */
record Completions(List<Command> commands, Registry registry) {
  /**
   * Returns what may follow some whole words, of which the first names the command. It returns
   * nothing for a command that is not one of these.
   */
  List<String> after(List<String> words) {
    try {
      return commands.stream()
          .filter(
              command ->
                  !words.isEmpty()
                      && (command.name().equals(words.get(0))
                          || command.name().endsWith(":" + words.get(0))))
          .flatMap(
              command ->
                  Stream.concat(
                      values(command, words),
                      words.size() == 1 ? Stream.of("--help") : Stream.empty()))
          .distinct()
          .toList();
    } catch (IllegalArgumentException | IllegalStateException noSuchDeviceOrNoRuntime) {
      return List.of();
    }
  }

  private Stream<String> values(Command command, List<String> words) {
    String[] usage = command.usage().replaceAll("[\\[\\]]", "").split(" ");
    if (words.size() >= usage.length) {
      return Stream.empty();
    }
    String wanted = usage[words.size()];
    return switch (wanted) {
      case "DEV" -> names(report -> report.kind() == Report.Kind.DEVICE && fits(command, report));
      case "BUS" -> names(report -> report.kind() == Report.Kind.BUS && fits(command, report));
      case "KEY" -> face(words).keys().stream();
      case "FIELD" -> face(words).fields().keySet().stream();
      case "TAG" ->
          registry.tags.get().values().stream()
              .map(Tag::info)
              .filter(info -> info.isWritable() || !command.name().equals("hmi:write"))
              .map(TagInfo::name);
      case "VALUE" -> command.name().equals("hmi:write") ? tagWords(words) : Stream.empty();
      case "WANTED" -> Stream.concat(tagWords(words), constants(Quality.values()));
      case "ALARM" ->
          registry.alarms().all().stream()
              .filter(
                  alarm ->
                      alarm.state().needsAcknowledging()
                          || command.name().equals("hmi:await-alarm"))
              .map(Alarm::name);
      case "STATE" -> constants(AlarmState.values());
      case "PRIORITY" -> constants(Priority.values());
      case "KIND" ->
          command.name().equals("sim:fault") ? constants(Fault.values()) : Stream.empty();
      case "NAME" ->
          switch (command.name()) {
            case "hmi:icon" -> face(words).icons().stream();
            case "hmi:output" -> face(words).outputs().stream();
            case "hmi:bar" -> face(words).bars().keySet().stream();
            case "hmi:status" -> names(report -> true);
            default -> Stream.empty();
          };
      default -> wanted.contains("|") ? Stream.of(wanted.split("\\|")) : Stream.empty();
    };
  }

  private Stream<String> tagWords(List<String> words) {
    return TagCommands.words(registry.tag(words.get(1)).info()).stream();
  }

  private Face face(List<String> words) {
    return registry.display(words.get(1)).face();
  }

  private Stream<String> names(Predicate<Report> wanted) {
    return registry.runtime().snapshot().reports().stream().filter(wanted).map(Report::name);
  }

  private static boolean fits(Command command, Report report) {
    return report.simulated() || !command.name().startsWith("sim:");
  }

  private static Stream<String> constants(Enum<?>[] all) {
    return Stream.of(all).map(one -> one.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}
