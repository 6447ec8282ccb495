package org.faceplate.it.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.Run;

/** QEMU without a network, and a root shell in it that knows {@code src/main/guest/functions}. */
public final class Guest implements AutoCloseable {
  private static final String DONE = "--done-- ";
  private static final String GONE = DONE + "QEMU has ended";

  private final Path share;
  private final Process qemu;
  private final BlockingQueue<String> console = new LinkedBlockingQueue<>();

  /** Boots, having built the image if need be. The guest sees a folder as {@code /share}. */
  public Guest(Path share) throws IOException {
    this.share = Files.createDirectories(share);
    Path builder = Checkout.path("integration-tests/kernel/src/main/guest/build-image");
    Path image = Path.of(Run.of(new ProcessBuilder("bash", builder.toString()), "").ok().get(0));
    qemu = new ProcessBuilder(command(image, share)).redirectErrorStream(true).start();
    Runtime.getRuntime().addShutdownHook(new Thread(qemu::destroyForcibly));
    Thread reader = new Thread(this::readConsole);
    reader.setDaemon(true);
    reader.start();
    answerTo("booting");
  }

  /** Runs one line of shell, and returns what it printed. Fails unless it succeeds. */
  public List<String> run(String line) {
    try {
      qemu.getOutputStream().write((line + "\n").getBytes(UTF_8));
      qemu.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return answerTo(line);
  }

  /** Returns the lines of a file in the shared folder. */
  public List<String> read(String name) {
    try {
      return Files.readAllLines(share.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the kernel's record of the GPIO lines and of ioctl calls during some work. */
  public KernelTrace trace(Runnable work) {
    run("start_trace 'gpio:*' syscalls:sys_enter_ioctl");
    work.run();
    run("save_trace");
    return new KernelTrace(read("trace"), Integer.parseInt(run("first_line pinctrl-sim").get(0)));
  }

  @Override
  public void close() {
    qemu.destroyForcibly().onExit().join();
  }

  private void readConsole() {
    try {
      qemu.inputReader(UTF_8).lines().forEach(console::add);
    } catch (UncheckedIOException e) {
      console.add(e.toString());
    }
    console.add(GONE);
  }

  private List<String> answerTo(String what) {
    List<String> printed = new ArrayList<>();
    try {
      String line = console.poll(5, MINUTES);
      for (; line != null && !line.startsWith(DONE); line = console.poll(5, MINUTES)) {
        printed.add(line);
      }
      if (line == null) {
        // Its late answer would be taken for that of the next command.
        close();
      }
      if (!(DONE + 0).equals(line)) {
        throw new AssertionError(
            what
                + (line == null ? " hangs" : " fails: " + line)
                + "\n"
                + String.join("\n", printed));
      }
      return printed;
    } catch (InterruptedException e) {
      throw new AssertionError(what + " was interrupted", e);
    }
  }

  private static List<String> command(Path image, Path share) {
    String machine =
        "qemu-system-aarch64 -M virt -cpu cortex-a72 -accel tcg -smp 1 -m 1024 -nodefaults"
            + " -nic none -display none -serial stdio -no-reboot";
    List<String> command = new ArrayList<>(List.of(machine.split(" ")));
    command.addAll(List.of("-kernel", image.resolve("kernel").toString()));
    command.addAll(List.of("-initrd", image.resolve("initrd").toString()));
    command.addAll(List.of("-append", "console=ttyAMA0 loglevel=1 panic=-1 mitigations=off"));
    command.addAll(List.of("-virtfs", folder("debian", image.resolve("root/.")) + ",readonly=on"));
    command.addAll(List.of("-virtfs", folder("share", share)));
    return command;
  }

  private static String folder(String tag, Path path) {
    return "local,security_model=none,multidevs=remap,mount_tag="
        + tag
        + ",path="
        + path.toString().replace(",", ",,");
  }
}
