package org.faceplate.tags;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** Takes what one source reports to its tags. It calls no plug-in and no app. */
final class SourceValues {
  private static final int LONGEST_REASON = 600;
  private static final int MOST_NAMED = 5;

  /** One address. */
  private static final class Point {
    List<LiveTag> tags = List.of();
    boolean reported;
    @Nullable String whyBad;
  }

  private final String source;
  private final Time time;
  private final StatusLog log = new StatusLog(SourceValues.class);
  private final List<Point> points = new ArrayList<>();
  private final IdentityHashMap<Address, Point> byAddress = new IdentityHashMap<>();
  private Status status = Status.starting("it is being opened");
  private @Nullable Sink sink;
  private long values;

  SourceValues(String source, List<Address> addresses, Time time) {
    this.source = source;
    this.time = time;
    addresses.forEach(
        address -> {
          Point point = new Point();
          points.add(point);
          byAddress.put(address, point);
        });
  }

  /**
   * Gives each address its tags.
   *
   * @param bind binds them, and returns those that have no value from this place yet
   */
  synchronized void route(List<List<LiveTag>> tags, Supplier<Set<LiveTag>> bind) {
    Set<LiveTag> newcomers = bind.get();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      point.tags = List.copyOf(tags.get(i));
      Optional<LiveTag> sibling =
          point.tags.stream().filter(tag -> !newcomers.contains(tag)).findFirst();
      for (LiveTag tag : point.tags) {
        if (newcomers.contains(tag)) {
          sibling.ifPresent(tag::copyFrom);
          whyBad(point).ifPresent(tag::bad);
        }
      }
    }
  }

  /** Returns the sink for a new opening. Earlier ones do nothing from now on. */
  synchronized SourceSink newSink() {
    sink = new Sink();
    return sink;
  }

  synchronized void detach() {
    sink = null;
  }

  /** Lets go of the tags, which keep their values. */
  synchronized void close() {
    detach();
    points.forEach(point -> point.tags = List.of());
  }

  synchronized void set(Status next) {
    // Values that were carried over an edit stay while the source opens again.
    boolean reopening = status.state() == State.STARTING && next.state() == State.STARTING;
    boolean news = !next.equals(status);
    boolean recovered = next.state().isUp() && !status.state().isUp();
    status = next;
    log.note("Source " + source, next);
    for (Point point : points) {
      if (news && !reopening && !next.state().isUp()) {
        point.reported = false;
        point.whyBad = null;
        point.tags.forEach(tag -> tag.bad(reasonOfTags()));
      } else if (recovered && !point.reported) {
        point.tags.stream()
            .filter(LiveTag::hasNoRawValue)
            .forEach(tag -> tag.bad(LiveTag.NO_VALUE_YET));
      }
    }
  }

  synchronized Status status() {
    return status;
  }

  /** Returns the status with the addresses that have no value. */
  synchronized Status fullStatus() {
    List<String> bad =
        points.stream()
            .filter(point -> point.whyBad != null)
            .flatMap(
                point -> point.tags.stream().map(tag -> tag.info().name() + ": " + point.whyBad))
            .toList();
    List<String> shown = new ArrayList<>(bad.subList(0, Math.min(bad.size(), MOST_NAMED)));
    if (bad.size() > MOST_NAMED) {
      shown.add("and " + (bad.size() - MOST_NAMED) + " more tags; see hmi:tags");
    }
    return status.with(Problem.ofAll(ReasonCode.TAGS_BAD, shown));
  }

  synchronized long values() {
    return values;
  }

  private Optional<String> whyBad(Point point) {
    return status.state().isUp() || status.state() == State.STARTING
        ? Optional.ofNullable(point.whyBad)
        : Optional.of(reasonOfTags());
  }

  private String reasonOfTags() {
    return reasonOfTags(source, status);
  }

  static String reasonOfTags(String source, Status status) {
    return oneLine(source + " is " + status.state() + ": " + status.reason());
  }

  private static String oneLine(String text) {
    return (text.length() > LONGEST_REASON ? text.substring(0, LONGEST_REASON) + "..." : text)
        .replaceAll("\\p{Cntrl}+", " ");
  }

  /** Only the JDK's and our own values are kept, since any other would be foreign code. */
  private static boolean isPlain(Object raw) {
    return raw instanceof Registers
        || raw instanceof Boolean
        || raw instanceof String
        || (raw instanceof Number && raw.getClass().getClassLoader() == null);
  }

  private final class Sink implements SourceSink {
    @Override
    public void value(Address address, Object raw) {
      take(address, raw, false);
    }

    @Override
    public void oldValue(Address address, Object raw) {
      take(address, raw, true);
    }

    @Override
    public void bad(Address address, String reason) {
      synchronized (SourceValues.this) {
        Point point = pointOf(address);
        if (point != null && !reason.equals(point.whyBad)) {
          String why = oneLine(reason);
          point.reported = false;
          point.whyBad = why;
          point.tags.forEach(tag -> tag.bad(why));
        }
      }
    }

    @Override
    public void unchanged() {
      synchronized (SourceValues.this) {
        long now = time.nanos();
        if (equals(sink)) {
          points.stream()
              .filter(point -> point.reported)
              .forEach(point -> point.tags.forEach(tag -> tag.confirm(now)));
        }
      }
    }

    @Override
    public void status(Status next) {
      Status checked =
          new Status(
              requireNonNull(next.state()),
              requireNonNull(next.code()),
              requireNonNull(next.reason()));
      synchronized (SourceValues.this) {
        if (equals(sink) && !checked.equals(status)) {
          set(checked);
        }
      }
    }

    private void take(Address address, Object raw, boolean old) {
      if (!isPlain(raw)) {
        bad(address, "its source gives a value of no known type; mend the plug-in");
        return;
      }
      synchronized (SourceValues.this) {
        Point point = pointOf(address);
        if (point != null) {
          long now = time.nanos();
          values++;
          point.reported = true;
          point.whyBad = null;
          for (int i = 0; i < point.tags.size(); i++) {
            point.tags.get(i).take(raw, now, old);
          }
        }
      }
    }

    private @Nullable Point pointOf(Address address) {
      return equals(sink) && status.state().isUp() ? byAddress.get(address) : null;
    }
  }
}
