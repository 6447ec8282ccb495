package org.faceplate.tags;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.tag.Tag;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.support.internal.threads.Watchers;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.tags.file.FileReading;
import org.faceplate.tags.file.Plugin;
import org.faceplate.tags.file.SourceSpec;
import org.faceplate.tags.file.TagSpec;
import org.jspecify.annotations.Nullable;

/** The tags and sources that run. {@link #apply} is for one thread at a time. */
final class RunningTags {
  private static final Duration SWEEP = Duration.ofMillis(100);
  private static final Duration CLOSING = Duration.ofSeconds(5);

  private record Source(SourceSpec spec, Path file, Optional<OpenSource> open) {}

  private final Scheduling scheduling;
  private final TagHost.Surroundings surroundings;
  private final Watchers watchers;
  private final Writes writes;
  private final KeptValues kept;
  private final Heartbeats heartbeats;
  private final Worker.Task sweep;
  private final Map<String, LiveTag> tags = new ConcurrentHashMap<>();
  private final Map<String, Runnable> withdrawals = new HashMap<>();
  private volatile Map<String, Source> sources = Map.of();

  RunningTags(
      Scheduling scheduling,
      TagHost.Surroundings surroundings,
      Watchers watchers,
      Writes writes,
      KeptValues kept) {
    this.scheduling = scheduling;
    this.surroundings = surroundings;
    this.watchers = watchers;
    this.writes = writes;
    this.kept = kept;
    heartbeats = new Heartbeats(scheduling, surroundings, this::isUp);
    sweep = scheduling.worker().task(false, this::sweep);
  }

  Optional<Tag> tag(String name) {
    return Optional.ofNullable(tags.get(name));
  }

  /** Runs these files. A source whose plan and addresses are the same stays open. */
  void apply(Map<Path, FileReading> files) {
    Map<String, Source> before = sources;
    Map<String, Source> next = new LinkedHashMap<>();
    files.forEach(
        (file, reading) ->
            reading
                .sources()
                .forEach(
                    spec ->
                        next.put(
                            spec.name(),
                            new Source(spec, file, openFor(spec, before.get(spec.name()))))));
    Set<OpenSource> staying = opened(next).collect(toSet());
    close(opened(before).filter(open -> !staying.contains(open)));
    next.values().forEach(source -> bind(source, before.get(source.spec.name())));
    Map<String, TagSpec> declared = new LinkedHashMap<>();
    files
        .values()
        .forEach(reading -> reading.tags().forEach(spec -> declared.put(spec.info().name(), spec)));
    declared.values().stream()
        .filter(spec -> spec.keep().isPresent())
        .forEach(spec -> kept.bind(tagFor(spec), spec));
    sources = next;
    Set<OpenSource> started = opened(before).collect(toSet());
    staying.stream().filter(open -> !started.contains(open)).forEach(OpenSource::start);
    heartbeats.apply(files.values(), tags);
    List.copyOf(tags.keySet()).stream()
        .filter(name -> !declared.containsKey(name))
        .forEach(this::remove);
    declared
        .keySet()
        .forEach(
            name ->
                withdrawals.computeIfAbsent(
                    name, unused -> surroundings.publish(requireNonNull(tags.get(name)))));
    sweep.runIn(SWEEP.toNanos());
  }

  /** Closes a driver's sources at once, since its bundle is stopping. Any thread may call it. */
  void closeSourcesOf(Plugin<SourceDriver> driver) {
    close(opened(sources).filter(open -> open.served().driver().equals(driver)));
  }

  /** Closes every source, and leaves every tag bad. Any thread may call it. */
  void stop() {
    close(opened(sources));
    tags.values().forEach(tag -> tag.bad("the bundle org.faceplate.tags has stopped"));
  }

  List<Report> reports() {
    return sources.values().stream().map(this::report).toList();
  }

  private Report report(Source source) {
    Map<String, String> details = new LinkedHashMap<>(Map.of("type", source.spec.type()));
    source.spec.served().ifPresent(served -> details.put("source", served.description()));
    Map<String, Long> counters = new LinkedHashMap<>();
    counters.put("tags", (long) source.spec.tags().size());
    counters.put(
        "good",
        source.spec.tags().stream()
            .flatMap(spec -> tag(spec.info().name()).stream())
            .filter(tag -> tag.read().isGood())
            .count());
    source.open.ifPresent(
        open -> {
          counters.put("values", open.values().values());
          counters.putAll(open.counters());
        });
    return source
        .open
        .filter(open -> !open.isClosed())
        .map(
            open ->
                open.values()
                    .fullStatus()
                    .with(open.problem())
                    .with(heartbeats.problem(source.spec)))
        .orElse(source.spec.unserved())
        .report(
            Report.Kind.SERVICE,
            "source:" + source.spec.name(),
            false,
            Report.Facts.configuredBy(source.file.toString()).asSource(source.spec.name()),
            details,
            counters);
  }

  private Optional<OpenSource> openFor(SourceSpec spec, @Nullable Source before) {
    return spec.served()
        .map(
            served ->
                Optional.ofNullable(before)
                    .flatMap(Source::open)
                    .filter(
                        open ->
                            before != null && SourceChanges.canStayOpen(open, before.spec, spec))
                    .orElseGet(() -> new OpenSource(spec.name(), served, scheduling)));
  }

  private void bind(Source source, @Nullable Source before) {
    SourceSpec spec = source.spec;
    if (source.open.isEmpty()) {
      String why = SourceValues.reasonOfTags(spec.name(), spec.unserved());
      spec.tags()
          .forEach(
              tag ->
                  tagFor(tag)
                      .bind(
                          new LiveTag.Binding(
                              tag, Destination.refusing("it was not sent, since " + why)),
                          Optional.empty(),
                          why));
      return;
    }
    SourceSpec.Served served = spec.served().orElseThrow();
    Set<String> unmoved = before == null ? Set.of() : SourceChanges.unmovedTags(before.spec, spec);
    List<List<LiveTag>> routes =
        Stream.<List<LiveTag>>generate(() -> new ArrayList<>(1))
            .limit(served.addresses().size())
            .toList();
    OpenSource open = source.open.get();
    open.values()
        .route(
            routes,
            () -> {
              Set<LiveTag> newcomers = new HashSet<>();
              for (int i = 0; i < spec.tags().size(); i++) {
                TagSpec declared = spec.tags().get(i);
                LiveTag tag = tagFor(declared);
                int address = served.addressOfTag().get(i);
                boolean samePlace = unmoved.contains(declared.info().name());
                tag.bind(new LiveTag.Binding(declared, open.destination(address)), samePlace);
                routes.get(address).add(tag);
                if (!samePlace) {
                  newcomers.add(tag);
                }
              }
              return newcomers;
            });
  }

  private LiveTag tagFor(TagSpec spec) {
    return tags.computeIfAbsent(
        spec.info().name(),
        unused ->
            new LiveTag(
                new LiveTag.Binding(spec, Destination.refusing(LiveTag.NO_VALUE_YET)),
                scheduling.time(),
                watchers,
                writes));
  }

  private void remove(String name) {
    LiveTag tag = requireNonNull(tags.remove(name));
    String why = name + " is in no running file";
    tag.bind(
        new LiveTag.Binding(tag.binding().spec(), Destination.refusing(why)),
        Optional.empty(),
        why);
    Optional.ofNullable(withdrawals.remove(name)).ifPresent(Runnable::run);
  }

  private boolean isUp(String source) {
    return Optional.ofNullable(sources.get(source))
        .flatMap(Source::open)
        .filter(open -> !open.isClosed() && open.values().status().state().isUp())
        .isPresent();
  }

  private void close(Stream<OpenSource> closing) {
    scheduling
        .time()
        .await(
            CompletableFuture.allOf(
                closing.map(OpenSource::close).toArray(CompletableFuture<?>[]::new)),
            CLOSING);
  }

  private void sweep() {
    long now = scheduling.time().nanos();
    tags.values().forEach(tag -> tag.expire(now));
    if (!sources.isEmpty()) {
      sweep.runIn(SWEEP.toNanos());
    }
  }

  private static Stream<OpenSource> opened(Map<String, Source> sources) {
    return sources.values().stream().flatMap(source -> source.open.stream());
  }
}
