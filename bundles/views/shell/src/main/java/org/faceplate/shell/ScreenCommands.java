package org.faceplate.shell;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.faceplate.api.display.Picture;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.osgi.Publication;
import org.osgi.framework.BundleContext;

/** Screens that are posted from the shell. They are services, like any app's. */
final class ScreenCommands implements AutoCloseable {
  private static final long ATTACH_SECONDS = 5;

  private record Key(String device, String id) {}

  private final class Posted implements Screen {
    private final CountDownLatch attached = new CountDownLatch(1);
    private final Publication<Screen> service = new Publication<>(context, Screen.class);
    private final String text;
    private volatile ScreenHandle handle = ScreenHandle.NONE;
    private volatile boolean active = true;

    Posted(String text) {
      this.text = text;
    }

    @Override
    public void draw(Picture picture) {
      picture.text(text);
    }

    @Override
    public boolean isActive() {
      return active;
    }

    @Override
    public void onAttached(ScreenHandle handle) {
      this.handle = handle;
      attached.countDown();
    }

    @Override
    public void onDismissed(Dismissal why) {
      active = false;
    }

    void update() throws InterruptedException {
      if (!attached.await(ATTACH_SECONDS, SECONDS)) {
        throw new IllegalStateException(
            "the screen is posted, and nothing shows it; start the bundle org.faceplate.screens");
      }
      Call.await(handle.update());
    }
  }

  private final Registry registry;
  private final BundleContext context;
  private final Map<Key, Posted> posted = new HashMap<>();

  ScreenCommands(Registry registry, BundleContext context) {
    this.registry = registry;
    this.context = context;
  }

  List<Command> all() {
    return List.of(
        new Command(
            "hmi:screen DEV ID PRIORITY TEXT [SECONDS]",
            "Posts a screen, which outlives the driver",
            this::post),
        new Command(
            "hmi:screens",
            "Lists every screen, and where it is seen or why it is not",
            call ->
                registry
                    .report(Report.Kind.SERVICE, "faceplate.screens")
                    .details()
                    .forEach((id, state) -> call.print(id + ": " + state))),
        new Command("hmi:dismiss DEV ID", "Takes a posted screen away", this::dismiss));
  }

  @Override
  public synchronized void close() {
    posted.values().forEach(screen -> screen.service.withdraw());
  }

  private synchronized void post(Call call) throws InterruptedException {
    Key key = new Key(registry.report(Report.Kind.DEVICE, call.text(0)).name(), call.text(1));
    Priority priority = call.choice(2, "PRIORITY", Priority.class);
    long millis =
        call.optional(4).isEmpty()
            ? 0
            : Math.round(1000 * call.decimal(4, "SECONDS", 0.001, 86_400));
    Posted screen = new Posted(call.text(3));
    // The manager keeps the old picture until a screen with the same id has drawn.
    Optional.ofNullable(posted.put(key, screen)).ifPresent(old -> old.service.withdraw());
    screen.service.publish(
        screen,
        Map.of(
            ScreenOptions.PREFIX_ + "id",
            key.id,
            ScreenOptions.PREFIX_ + "device",
            key.device,
            ScreenOptions.PREFIX_ + "priority",
            priority.name(),
            ScreenOptions.PREFIX_ + "duration.ms",
            millis));
    screen.update();
  }

  private synchronized void dismiss(Call call) throws InterruptedException {
    Posted screen = posted.remove(new Key(call.text(0), call.text(1)));
    if (screen == null) {
      throw new IllegalArgumentException(
          "no screen "
              + Refusal.quote(call.text(1))
              + " was posted on "
              + call.text(0)
              + "; use the ID given to hmi:screen");
    }
    try {
      screen.active = false;
      screen.handle.dismiss();
      screen.update();
      Call.await(registry.display(call.text(0)).update(picture -> {}));
    } finally {
      screen.service.withdraw();
    }
  }
}
