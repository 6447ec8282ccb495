package org.faceplate.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.faceplate.api.display.RawSegments;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.Report;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/** Runs the wizard at a terminal, or an answer a command in a script. */
final class MapCommand implements AutoCloseable {
  /** As long as the display keeps a cover up. */
  private static final long IDLE_NANOS = TimeUnit.MINUTES.toNanos(10);

  /** A wizard that has a panel to itself: the picture is covered, and apps get no keys. */
  private final class Session {
    private final String device;
    private final MapWizard wizard;
    private final Consumer<Keypad.Scan> observer;
    private final Optional<Keypad> keypad;
    private final boolean wasLocked;
    private final Worker.Task expiry;

    Session(String device) throws IOException {
      this.device = device;
      keypad = registry.keypad(device);
      wizard =
          new MapWizard(
              raw().segments(), keypad.isPresent(), folder(device).resolve(device + ".csv"));
      observer = wizard::scanned;
      expiry = worker.task(false, this::end);
      wasLocked = registry.optionalAdmin().filter(admin -> admin.isLocked(device)).isPresent();
      registry.optionalAdmin().ifPresent(admin -> admin.setLocked(device, true));
      keypad.ifPresent(keys -> keys.observe(observer));
    }

    /** Lights the segment in question, and asks. */
    void ask(Call call) throws InterruptedException {
      expiry.cancel();
      expiry.runIn(IDLE_NANOS);
      try {
        Call.await(
            raw().cover(wizard.segment().stream().map(RawSegments.Segment::bit).collect(toSet())));
      } catch (RuntimeException | InterruptedException e) {
        end();
        throw e;
      }
      call.print(wizard.question());
    }

    /** Takes an answer, and returns whether the wizard goes on. */
    boolean answer(String line, Call call) throws IOException, InterruptedException {
      boolean pause = line.strip().equalsIgnoreCase("/pause");
      Optional<Path> written = pause ? Optional.empty() : wizard.answer(line);
      if (!pause && written.isEmpty()) {
        ask(call);
        return true;
      }
      end();
      Call.await(raw().uncover());
      call.print(
          written
              .map(file -> "Wrote " + file + "; to use it, set panel = " + file.getFileName())
              .orElse("Paused; hmi:map " + device + " resumes"));
      return false;
    }

    void end() {
      if (sessions.remove(device, this)) {
        expiry.cancel();
        registry
            .find(device)
            .flatMap(display -> display.capability(RawSegments.class))
            .ifPresent(RawSegments::uncover);
        keypad.ifPresent(keys -> keys.forget(observer));
        registry.optionalAdmin().ifPresent(admin -> admin.setLocked(device, wasLocked));
      }
    }

    private RawSegments raw() {
      return registry.capability(device, RawSegments.class);
    }
  }

  private final Registry registry;
  private final Worker worker;
  private final Map<String, Session> sessions = new ConcurrentHashMap<>();

  MapCommand(Registry registry, Worker worker) {
    this.registry = registry;
    this.worker = worker;
  }

  List<Command> all() {
    return List.of(
        new Command(
            "hmi:map DEV [ANSWER...]",
            "Builds the table of an unknown panel by asking; a script gives one answer a command",
            this::map));
  }

  @Override
  public void close() {
    sessions.values().forEach(Session::end);
  }

  private void map(Call call) throws IOException, InterruptedException {
    String device = call.text(0);
    if (call.arguments().size() > 1) {
      session(device)
          .answer(String.join(" ", call.arguments().subList(1, call.arguments().size())), call);
      return;
    }
    Session session = session(device);
    call.print(MapWizard.HELP);
    session.ask(call);
    for (String line = readLine(call.in()); line != null; line = readLine(call.in())) {
      try {
        if (!session(device).answer(line, call)) {
          return;
        }
      } catch (IllegalArgumentException e) {
        call.print(String.valueOf(e.getMessage()));
      }
    }
  }

  /** Returns the open session, or starts one from the draft, as after a swap of the driver. */
  private Session session(String device) throws IOException {
    Session session = sessions.get(device);
    if (session != null && session.keypad.equals(registry.keypad(device))) {
      return session;
    }
    if (session != null) {
      session.end();
    }
    session = new Session(device);
    sessions.put(device, session);
    return session;
  }

  /**
   * Returns the folder of the device's configuration if the table can go there, or else the current
   * one.
   */
  private Path folder(String device) {
    Path configuration =
        Path.of(registry.report(Report.Kind.DEVICE, device).facts().configuration().orElse(""));
    return Optional.ofNullable(configuration.getParent())
        .filter(Files::isWritable)
        .orElse(Path.of("").toAbsolutePath());
  }

  /**
   * Reads without a buffer, so that what follows the wizard's last answer is left for the shell.
   */
  private static @Nullable String readLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = in.read();
    for (; next >= 0 && next != '\n' && line.size() < 4096; next = in.read()) {
      line.write(next);
    }
    return next < 0 && line.size() == 0 ? null : line.toString(UTF_8);
  }
}
