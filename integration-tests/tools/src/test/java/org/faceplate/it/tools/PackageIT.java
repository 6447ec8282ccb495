package org.faceplate.it.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Debian package, installed by dpkg into a scratch root. Nothing outside that folder changes.
 */
class PackageIT {
  private static final String UNIT = "lib/systemd/system/faceplate.service";
  private static final String ENABLED =
      "etc/systemd/system/multi-user.target.wants/faceplate.service";

  @TempDir Path folder;
  private Path root;

  @Test
  void itIsInstalledUpgradedAndRemoved() throws IOException {
    root = folder.resolve("root");
    for (String empty :
        List.of("etc/passwd", "etc/group", "etc/shadow", "etc/login.defs", "var/lib/dpkg/status")) {
      Files.createDirectories(root.resolve(empty).getParent());
      Files.createFile(root.resolve(empty));
    }
    Path deb = Checkout.path("features/debian/target/faceplate.deb");
    dpkg("--install", deb);

    assertThat(root.resolve("etc/passwd"))
        .content()
        .startsWith("faceplate:")
        .contains("/var/lib/faceplate");
    assertThat(root.resolve("etc/group"))
        .content()
        .containsPattern("gpio:.*:faceplate")
        .containsPattern("dialout:.*:faceplate")
        .containsPattern("spi:.*:faceplate");
    assertThat(root.resolve("lib/udev/rules.d/60-faceplate.rules")).content().contains("gpiochip");
    assertThat(root.resolve("usr/share/faceplate/lib/classes.jsa")).isNotEmptyFile();
    assertThat(Files.readSymbolicLink(root.resolve(ENABLED))).hasToString("/" + UNIT);
    Path configuration = root.resolve("etc/faceplate");
    Files.writeString(configuration.resolve("faceplate.lc75817-front.cfg"), "bus = main");
    try (LiveGateway gateway = startAsTheUnitDoes()) {
      gateway.type(
          "admin = ($.context service ($.context serviceReference"
              + " org.osgi.service.cm.ConfigurationAdmin))");
      gateway.type(
          "($admin getFactoryConfiguration faceplate.bus.sim main '?') update (new"
              + " java.util.Hashtable [chips=lc75817])");
      assertShowsAPicture(gateway);
      Files.writeString(
          configuration.resolve("plant.hmi.yaml"),
          """
          format: 1
          panel: front
          tags: {limit: {keep: 90, write: true}}
          pages: [{label: LIMIT, show: limit}]\
          """);
      gateway.until("sim:glass front", "LIMIT");
      gateway.until("hmi:write limit 77", "limit saved");
    }

    Files.delete(root.resolve(ENABLED));
    dpkg("--install", withVersion(deb, "99"));

    assertThat(dpkg("--status", "faceplate"))
        .contains("Version: 99", "Status: install ok installed");
    assertThat(Files.exists(root.resolve(ENABLED), LinkOption.NOFOLLOW_LINKS))
        .as("enabled again")
        .isFalse();
    try (LiveGateway gateway = startAsTheUnitDoes()) {
      // The device and its panel file are from /etc, and its bus and the value from the state
      // folder.
      gateway.until("sim:glass front", "77\"");
    }

    dpkg("--remove", "faceplate");

    assertThat(root.resolve("usr/share/faceplate")).doesNotExist();
    assertThat(root.resolve("var/lib/faceplate/configurations")).isNotEmptyDirectory();

    dpkg("--purge", "faceplate");

    assertThat(root.resolve("var/lib/faceplate")).doesNotExist();
    assertThat(configuration).isNotEmptyDirectory();
  }

  private static void assertShowsAPicture(LiveGateway gateway) {
    gateway.until("hmi:status front", "state: ONLINE");
    gateway.type("hmi:text front INSTALLED");
    assertThat(gateway.type("sim:glass front"))
        .anyMatch(line -> line.startsWith("main: \"INSTALLED"));
  }

  private LiveGateway startAsTheUnitDoes() throws IOException {
    Properties unit = new Properties();
    unit.load(new StringReader(Files.readString(root.resolve(UNIT))));
    ProcessBuilder start =
        new ProcessBuilder(
            Stream.of(unit.getProperty("ExecStart").split(" "))
                .map(word -> word.startsWith("/") ? root + word : word)
                .toList());
    start
        .environment()
        .put("STATE_DIRECTORY", root + "/var/lib/" + unit.getProperty("StateDirectory"));
    return new LiveGateway(start);
  }

  private Path withVersion(Path deb, String version) throws IOException {
    Path unpacked = folder.resolve("unpacked");
    run("dpkg-deb", "--raw-extract", deb, unpacked);
    Path control = unpacked.resolve("DEBIAN/control");
    Files.writeString(
        control, Files.readString(control).replaceFirst("(?m)^Version: .*", "Version: " + version));
    Path newer = folder.resolve("newer.deb");
    run("dpkg-deb", "--root-owner-group", "-Znone", "--build", unpacked, newer);
    return newer;
  }

  /** The scratch root has no shell and no Java, so the package's scripts use this machine's. */
  private List<String> dpkg(String action, Object subject) {
    return run(
        "fakeroot",
        "dpkg",
        "--root=" + root,
        "--log=" + folder.resolve("dpkg.log"),
        "--force-script-chrootless",
        "--force-depends",
        action,
        subject);
  }

  private static List<String> run(Object... command) {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    builder.environment().merge("PATH", ":/usr/sbin:/sbin", String::concat);
    return Run.of(builder, "").ok();
  }
}
