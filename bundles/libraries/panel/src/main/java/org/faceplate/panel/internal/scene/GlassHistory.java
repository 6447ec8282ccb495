package org.faceplate.panel.internal.scene;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.faceplate.panel.internal.Panel;
import org.jspecify.annotations.Nullable;

/** A device's side of {@link ScreenGlass}: it is told what was sent, and remembers that a while. */
public final class GlassHistory implements ScreenGlass {
  private static final long KEPT_NANOS = SECONDS.toNanos(10);
  private static final int MOST_KEPT = 1024;

  private record Change(long at, Sighting sighting) {}

  private final Supplier<PictureContent> content;
  private final Deque<Change> newestFirst = new ArrayDeque<>();
  private boolean wasRead;
  private List<AlarmRelay> relays = List.of();
  private volatile @Nullable Runnable watcher;
  private volatile boolean concealed;
  private volatile OptionalLong concealedUntil = OptionalLong.empty();
  private volatile Panel panel = Panel.EMPTY;

  /** Creates the history of a device, given its present picture. */
  public GlassHistory(Supplier<PictureContent> content) {
    this.content = content;
  }

  /** Takes the device's panel, at first and after an edit. */
  public void configure(Panel next) {
    panel = next;
  }

  /** Notes that a picture is on the wire. */
  public void sent(Optional<ScreenTicket> ticket, Visibility visibility, long now) {
    note(ticket, visibility, now);
  }

  /** Notes that nothing is known of the glass any more. */
  public void lost(long now) {
    note(Optional.empty(), Visibility.UNKNOWN, now);
  }

  /** Returns whether the device's transfers must be kept out of every record. */
  public boolean isConcealed(long now) {
    return concealed || concealedUntil.orElse(now) - now > 0;
  }

  @Override
  public Panel panel() {
    return panel;
  }

  @Override
  public synchronized Sighting at(long nanos) {
    return newestFirst.stream()
        .filter(change -> nanos - change.at >= 0)
        .map(Change::sighting)
        .findFirst()
        .orElse(Sighting.NONE);
  }

  @Override
  public Optional<ScreenTicket> held() {
    return content.get().ticket();
  }

  @Override
  public void watch(@Nullable Runnable next) {
    watcher = next;
  }

  @Override
  public void conceal(boolean secret) {
    concealed = secret;
  }

  @Override
  public void concealUntil(long nanos) {
    concealedUntil = OptionalLong.of(nanos);
    concealed = false;
  }

  @Override
  public synchronized List<AlarmRelay> exchange(List<AlarmRelay> next) {
    List<AlarmRelay> before = relays;
    relays = List.copyOf(next);
    return before;
  }

  private void note(Optional<ScreenTicket> ticket, Visibility visibility, long now) {
    boolean read = ticket.filter(own -> own.playback().isRead(own.turn())).isPresent();
    if (visibility != Visibility.LEGIBLE) {
      ticket.ifPresent(own -> own.playback().missed());
    }
    boolean whole = ticket.flatMap(own -> own.reading().map(own.playback()::hasShown)).orElse(true);
    boolean matters = add(ticket, visibility, read, whole, now);
    Runnable told = watcher;
    if (matters && told != null) {
      told.run();
    }
  }

  /** Returns whether the manager must hear of it. One more drawing of the same turn is no news. */
  private synchronized boolean add(
      Optional<ScreenTicket> ticket, Visibility visibility, boolean read, boolean whole, long now) {
    Sighting last = newestFirst.isEmpty() ? Sighting.NONE : newestFirst.getFirst().sighting;
    boolean goesOn = last.visibility() == visibility && turn(last.ticket()).equals(turn(ticket));
    if (!goesOn || !last.ticket().equals(ticket) || last.whole() != whole) {
      newestFirst.addFirst(
          new Change(now, new Sighting(ticket, visibility, goesOn ? last.since() : now, whole)));
      Change oldest = null;
      while (newestFirst.size() > MOST_KEPT || now - newestFirst.getLast().at > KEPT_NANOS) {
        oldest = newestFirst.removeLast();
      }
      // The last one to be dropped was on the glass until the next, which may be just now.
      if (oldest != null && newestFirst.size() < MOST_KEPT) {
        newestFirst.addLast(oldest);
      }
    }
    boolean news = !goesOn || read != wasRead || isSecret(last.ticket()) != isSecret(ticket);
    wasRead = read;
    return news;
  }

  private static boolean isSecret(Optional<ScreenTicket> ticket) {
    return ticket.filter(ScreenTicket::secret).isPresent();
  }

  private static Optional<List<?>> turn(Optional<ScreenTicket> ticket) {
    return ticket.map(own -> List.of(own.playback(), own.turn()));
  }
}
